package org.windkz.host.calc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The build step that packs the .oxt. */
public final class Extension {
  /** One date for every entry, so that the same sources give the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private Extension() {}

  /** Takes the add-in's jar, the licence, and the file to write. */
  public static void main(String[] arguments) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[2])))) {
      for (Map.Entry<String, String> file : Descriptors.files().entrySet()) {
        add(zip, file.getKey(), file.getValue().getBytes(UTF_8));
      }
      add(zip, Descriptors.JAR, Files.readAllBytes(Path.of(arguments[0])));
      add(zip, "LICENSE", Files.readAllBytes(Path.of(arguments[1])));
    }
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
