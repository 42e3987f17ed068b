package org.windkz.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/**
 * Writes files whole or not at all: a failed or interrupted run leaves an earlier output as it was.
 */
public final class OutputFiles {
  /** Writes one file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFiles() {}

  /** Writes a file into a folder that exists. */
  public static void write(Path file, Content content) {
    write(Map.of(file, content));
  }

  /** Writes every file beside its place first, and moves them in only when all are complete. */
  public static void write(Map<Path, Content> files) {
    files.keySet().forEach(OutputFiles::requireWritable);
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      files.forEach(
          (file, content) -> {
            Path draft = file.resolveSibling(".windkz-" + UUID.randomUUID() + ".tmp");
            drafts.put(file, draft);
            draft.toFile().deleteOnExit();
            try (OutputStream out =
                new BufferedOutputStream(
                    Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
              content.writeTo(out);
            } catch (IOException e) {
              throw FileProblem.of(file, "write it", e);
            }
          });
      drafts.forEach(
          (file, draft) -> {
            try {
              Files.move(
                  draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
              throw FileProblem.of(file, "write it", e);
            }
          });
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }

  /** Refuses, before any work is done, an output that could not be written. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new FileProblem(file, "cannot write it: it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new FileProblem(file, "cannot write it: the folder " + folder + " does not exist");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileProblem(file, "cannot write it: it is not an ordinary file");
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new FileProblem(file, "cannot write it: permission denied");
    }
  }

  /** Makes a folder, with its parents, unless it exists. */
  public static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileProblem.of(folder, "make the folder", e);
    }
  }
}
