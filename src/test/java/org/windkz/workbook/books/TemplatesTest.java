package org.windkz.workbook.books;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windkz.Sheets;
import org.windkz.workbook.Book;
import org.windkz.workbook.Target;

class TemplatesTest {
  private static final Path FOLDER = Path.of("templates");

  @Test
  void theCommittedTemplatesAreWhatTheGeneratorWrites() throws IOException {
    Map<String, Book> books = Templates.books(Target.PLAIN);
    for (Map.Entry<String, Book> each : books.entrySet()) {
      Path file = FOLDER.resolve(each.getKey());
      ByteArrayOutputStream fresh = new ByteArrayOutputStream();
      each.getValue().writeTo(fresh);
      boolean current =
          Files.exists(file) && parts(Files.readAllBytes(file)).equals(parts(fresh.toByteArray()));
      if (!current && Boolean.getBoolean("windkz.update")) {
        Files.write(file, fresh.toByteArray());
      } else {
        assertThat(current).as(file + " is stale; run `mvn test -Dwindkz.update=true`").isTrue();
      }
    }
    try (Stream<Path> files = Files.list(FOLDER)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".xlsx")))
          .containsExactlyInAnyOrderElementsOf(books.keySet());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"uniform-terrain", "one-change", "several-changes", "z0-survey", "aashto-support"})
  void aBlankTemplateSaysThatItHasNoResult(String name) throws IOException {
    try (XSSFWorkbook book = Sheets.open(FOLDER.resolve(name + ".xlsx"))) {
      assertThat(Sheets.texts(book.getSheetAt(0)))
          .anyMatch(text -> text.startsWith("NO RESULT"))
          .noneMatch(text -> text.startsWith("#"));
    }
  }

  /** Each part's text, with numbers cut short: their last digits may differ between machines. */
  private static Map<String, String> parts(byte[] file) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(
            entry.getName(),
            new String(zip.readAllBytes(), UTF_8)
                .replace("\r", "")
                .replaceAll("(\\.\\d{11})\\d+", "$1"));
      }
    }
    return parts;
  }
}
