package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windkz.LibreOffice;
import org.windkz.Program;
import org.windkz.table.Limits;

/** The built command, in a process of its own under a memory cap. */
class LimitsIT {
  private static final List<String> SMALL_HEAP = List.of("-Xmx192m");
  private static final String HEADER = "standard,z (ft),exposure,Kz\n";
  private static final String ROW = "7-16,30,C,0.98\n";

  @TempDir private Path folder;

  private void assertRefused(String cause, String... arguments) throws Exception {
    Program run = Program.windkz(folder, SMALL_HEAP, arguments);
    assertThat(run.err()).hasLineCount(1).contains(cause);
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aFileOverTheLimit() throws Exception {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("big.csv").toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1);
    }
    assertRefused("the limit is 50 MB", "check", "big.csv");
  }

  @Test
  void aWorkbookThatUnzipsPastTheLimit() throws Exception {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("big.xlsx")))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      for (long size = 0; size <= Limits.UNZIPPED_BYTES; size += 1 << 20) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertRefused("limit of 400 MB", "check", "big.xlsx");
    assertRefused("limit of 40 MB", "audit", "big.xlsx");
  }

  @Test
  void tooManyRows() throws Exception {
    Files.writeString(folder.resolve("long.csv"), HEADER + ROW.repeat(Limits.ROWS + 1));
    assertRefused("limit of 250000 rows", "check", "long.csv");
  }

  @ParameterizedTest
  @CsvSource({"1001, the limit is 1000", "31, a workbook takes 30"})
  void tooManyStrips(int strips, String cause) throws Exception {
    Files.writeString(
        folder.resolve("site.csv"), "terrain,length (ft)\nD,\n" + "B,100\n".repeat(strips - 1));
    assertRefused(
        cause, "site", "site.csv", "--height", "30", "--edition", "7-16", "--out", "out.xlsx");
  }

  @Test
  void aFormulaNestedTooDeeply() throws Exception {
    Program run =
        Program.windkz(folder, SMALL_HEAP, "eval", "(".repeat(4000) + "1" + ")".repeat(4000));
    assertThat(run.err()).hasLineCount(1).contains("nested");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void runningOutOfMemoryIsOneLine() throws Exception {
    Files.writeString(folder.resolve("long.csv"), HEADER + ROW.repeat(Limits.ROWS));
    Program run = Program.windkz(folder, List.of("-Xmx24m"), "check", "long.csv");
    assertThat(run.err()).hasLineCount(1).contains("out of memory");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aLargeCheckIsStreamedAndShowsNoBarWithoutATerminal() throws Exception {
    Files.writeString(folder.resolve("long.csv"), HEADER + ROW.repeat(20_000));
    Program run =
        Program.windkz(folder, List.of("-Xmx96m"), "check", "long.csv", "--out", "out.xlsx");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("20000 OK");
    assertThat(folder.resolve("out.xlsx")).isNotEmptyFile();
  }

  @Test
  void anInterruptedRunLeavesTheEarlierOutputAndNoDraft() throws Exception {
    Files.writeString(folder.resolve("long.csv"), HEADER + ROW.repeat(100_000));
    Path out = Files.writeString(folder.resolve("out.xlsx"), "earlier");
    Path scratch = Files.createDirectory(folder.resolve("tmp"));
    Process process =
        new ProcessBuilder(
                Program.command(
                    List.of("-Djava.io.tmpdir=" + scratch),
                    "check",
                    "long.csv",
                    "--out",
                    "out.xlsx"))
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (files().stream().noneMatch(name -> name.startsWith("poi-sxssf"))) {
      assertThat(process.waitFor(20, TimeUnit.MILLISECONDS))
          .as("ended before it was interrupted")
          .isFalse();
    }
    process.destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(out).hasContent("earlier");
    assumeTrue(
        process.supportsNormalTermination(), "this system ends a process without its clean-up");
    assertThat(files()).containsExactlyInAnyOrder("long.csv", "out.xlsx");
  }

  @Test
  void anUnwritableFolder() throws Exception {
    LibreOffice.require("runuser");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path locked =
        Files.createDirectory(
            folder.resolve("locked"),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("r-xr-xr-x")));
    List<String> command = new ArrayList<>();
    if (Files.isWritable(locked)) {
      // Root may write anywhere, so another user runs a copy.
      command.addAll(List.of("runuser", "-u", "nobody", "--"));
    }
    assertThat(
            Program.run(
                    Path.of("target"), List.of("cp", "-r", "windkz.jar", "lib", folder.toString()))
                .exit())
        .isZero();
    command.addAll(List.of(Program.JAVA, "-jar", "windkz.jar", "templates", "locked"));
    Program run = Program.run(folder, command);
    assertThat(run.err()).hasLineCount(1).contains("permission denied");
    assertThat(run.exit()).isEqualTo(2);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(file -> file.getFileName().toString()).toList();
    }
  }
}
