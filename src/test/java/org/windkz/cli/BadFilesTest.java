package org.windkz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command that reads a file, given each kind of bad one. */
class BadFilesTest {
  private static final List<List<String>> COMMANDS =
      List.of(
          List.of("check"),
          List.of("site", "--height", "30", "--edition", "7-16"),
          List.of("audit"));

  @TempDir private Path folder;

  /** A sheet that all three commands can read. */
  private static Workbook sound(boolean xml, String z) throws IOException {
    Workbook book = WorkbookFactory.create(xml);
    Sheet sheet = book.createSheet("Calc");
    Row head = sheet.createRow(0);
    Stream.of("standard", "z (ft)", "exposure", "Kz", "length (ft)")
        .forEach(text -> head.createCell(Math.max(0, head.getLastCellNum())).setCellValue(text));
    Row row = sheet.createRow(1);
    row.createCell(0).setCellValue("ASCE 7-16");
    row.createCell(1).setCellFormula(z);
    row.createCell(2).setCellValue("C");
    row.createCell(3).setCellFormula("2.01*(MAX(B2,15)/900)^(2/9.5)");
    row.getCell(1).setCellValue(30);
    row.getCell(3).setCellValue(0.98);
    return book;
  }

  private static byte[] bytes(Workbook book) throws IOException {
    try (book;
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      book.write(out);
      return out.toByteArray();
    }
  }

  private static byte[] encryptedXlsx() throws Exception {
    try (POIFSFileSystem files = new POIFSFileSystem();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream data = encryptor.getDataStream(files)) {
        data.write(bytes(sound(true, "30")));
      }
      files.writeFilesystem(out);
      return out.toByteArray();
    }
  }

  private static byte[] encryptedXls() throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    try {
      return bytes(sound(false, "30"));
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
  }

  private static byte[] otherZip() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry("content.xml"));
    }
    return out.toByteArray();
  }

  static Stream<Arguments> badFiles() throws Exception {
    byte[] xlsx = bytes(sound(true, "30"));
    byte[] xls = bytes(sound(false, "30"));
    return Stream.of(
            Arguments.of("empty.xlsx", new byte[0], "empty"),
            Arguments.of("short.xlsx", Arrays.copyOf(xlsx, xlsx.length / 2), "cut short"),
            Arguments.of("short.xls", Arrays.copyOf(xls, xls.length / 3), "cut short"),
            Arguments.of("locked.xlsx", encryptedXlsx(), "password"),
            Arguments.of("locked.xls", encryptedXls(), "password"),
            Arguments.of("text.xlsx", "z,Kz\n30,1\n".getBytes(UTF_8), "is not one"),
            Arguments.of("other.xlsx", otherZip(), "not an .xlsx workbook"),
            Arguments.of("circle.xlsx", bytes(sound(true, "D2*30")), "circular"),
            Arguments.of("circle.xls", bytes(sound(false, "D2*30")), "circular"))
        .flatMap(
            bad ->
                COMMANDS.stream()
                    .map(
                        command ->
                            Arguments.of(command, bad.get()[0], bad.get()[1], bad.get()[2])));
  }

  private static Cli run(List<String> command, Path file, String... more) {
    return Cli.run(
        Stream.of(command, List.of(file.toString()), List.of(more))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  private static void assertOneLine(Cli run, String cause) {
    assertThat(run.exit()).as(run.out()).isEqualTo(2);
    assertThat(run.err())
        .hasLineCount(1)
        .contains(cause)
        .doesNotContain("Exception", "a fault in windkz");
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("badFiles")
  void aBadFileGetsOneLineAndIsLeftAsItWas(
      List<String> command, String name, byte[] content, String cause) throws IOException {
    Path file = Files.write(folder.resolve(name), content);
    assertOneLine(run(command, file), cause);
    assertThat(file).hasBinaryContent(content);
  }

  @ParameterizedTest
  @FieldSource("COMMANDS")
  void aBadOutputGetsOneLine(List<String> command) throws IOException {
    byte[] content = bytes(sound(true, "30"));
    Path file = Files.write(folder.resolve("in.xlsx"), content);
    assertThat(run(command, file).exit()).as("the input is sound").isZero();
    assertOneLine(run(command, folder.resolve("none.xlsx")), "no such file");
    assertOneLine(run(command, folder), "folder");
    assertOneLine(
        run(command, file, "--out", folder.resolve("none/out.xlsx").toString()), "does not exist");
    assertOneLine(
        run(command, file, "--out", folder.resolve("./in.xlsx").toString()), "also the input");
    assertOneLine(
        run(command, file, "--out", Files.createLink(folder.resolve("link.xlsx"), file).toString()),
        "also the input");
    assertOneLine(run(command, file, "--out", folder.resolve("out.csv").toString()), ".xlsx");
    assertThat(file).hasBinaryContent(content);
  }

  @ParameterizedTest
  @FieldSource("COMMANDS")
  void aWorkbookIsKnownByItsContentWhateverItsName(List<String> command) throws IOException {
    assertThat(
            run(command, Files.write(folder.resolve("really-xlsx.xls"), bytes(sound(true, "30"))))
                .exit())
        .isZero();
    assertThat(
            run(command, Files.write(folder.resolve("really-xls.csv"), bytes(sound(false, "30"))))
                .exit())
        .isZero();
  }

  @ParameterizedTest
  @FieldSource("COMMANDS")
  void aFailedRunLeavesAnEarlierOutputWhole(List<String> command) throws IOException {
    Path out = Files.writeString(folder.resolve("out.xlsx"), "earlier");
    assertOneLine(
        run(command, Files.writeString(folder.resolve("in.xlsx"), "junk"), "--out", out.toString()),
        "in.xlsx");
    assertThat(out).hasContent("earlier");
  }
}
