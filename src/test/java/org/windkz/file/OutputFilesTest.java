package org.windkz.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  private static final OutputFiles.Content NEW = out -> out.write("new".getBytes(UTF_8));

  @TempDir Path folder;

  @Test
  void replacesAFileAndLeavesNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xlsx"), "old");
    OutputFiles.write(file, NEW);
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("a.xlsx");
  }

  @Test
  void oneFailureLeavesEveryFileAsItWas() throws IOException {
    Path first = Files.writeString(folder.resolve("a.xlsx"), "old");
    Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
    files.put(first, NEW);
    files.put(
        folder.resolve("b.xlsx"),
        out -> {
          throw new IOException("disk full");
        });
    assertThatThrownBy(() -> OutputFiles.write(files))
        .isInstanceOf(FileProblem.class)
        .hasMessageEndingWith("b.xlsx: cannot write it: disk full");
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.xlsx");
  }

  @Test
  void refusesAFolderAndAMissingFolder() {
    assertThatThrownBy(() -> OutputFiles.write(folder, NEW))
        .isInstanceOf(FileProblem.class)
        .hasMessageEndingWith("it is a folder");
    assertThatThrownBy(() -> OutputFiles.write(folder.resolve("none/a.xlsx"), NEW))
        .isInstanceOf(FileProblem.class)
        .hasMessageEndingWith("does not exist");
  }

  @Test
  void makesAFolderUnlessAFileIsInTheWay() throws IOException {
    OutputFiles.makeFolder(folder.resolve("a/b"));
    OutputFiles.makeFolder(folder.resolve("a/b"));
    assertThat(folder.resolve("a/b")).isDirectory();
    Path file = Files.createFile(folder.resolve("c"));
    assertThatThrownBy(() -> OutputFiles.makeFolder(file))
        .isInstanceOf(FileProblem.class)
        .hasMessageEndingWith("a file of that name is in the way");
  }
}
