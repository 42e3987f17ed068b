package org.windkz.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.Calc;
import org.windkz.CalcDocument;
import org.windkz.bench.Benchmarks.Ratio;
import org.windkz.function.Value;
import org.windkz.host.poi.PoiFunctions;
import org.windkz.host.poi.Spelling;

/** Times full recalculations in real LibreOffice. */
final class CalcTimings {
  private static final int CELLS = 10_000;
  private static final int HEIGHTS = 50_000;
  private static final String KZ = Spelling.CALC.of("KZ");

  /** Takes the place of the class that carries a call to the catalogue. */
  private static final String DO_NOTHING =
      """
      package org.windkz.host.calc;
      final class CalcCall {
        static Object call(String function, Object... arguments) { return 1.0; }
      }
      """;

  private CalcTimings() {}

  static List<Ratio> take() throws Exception {
    try (Calc calc = Calc.start();
        Calc idle = Calc.start(doNothingExtension());
        CalcDocument calls = calc.open(column(CELLS, KZ + "(A#,B#)"));
        CalcDocument idleCalls = idle.open(column(CELLS, KZ + "(A#,B#)"));
        CalcDocument builtIn = calc.open(column(HEIGHTS, PoiBenchmark.BUILT_IN_KZ));
        CalcDocument range = calc.open(rangeCall())) {
      double[] cell = Benchmarks.medians(5, 15, calls::calculateAll, idleCalls::calculateAll);
      double[] whole = Benchmarks.medians(5, 15, range::calculateAll, builtIn::calculateAll);
      assertThat(idleCalls.value("C9")).isEqualTo(Value.of(1));
      for (CalcDocument each : List.of(calls, range)) {
        assertThat(((Value.Num) each.value("C99")).value())
            .isCloseTo(((Value.Num) builtIn.value("C99")).value(), within(1e-9));
      }
      return List.of(
          new Ratio(
              "A KZ cell in LibreOffice, against a do-nothing add-in",
              1e6 * cell[0] / CELLS,
              1e6 * cell[1] / CELLS,
              "us",
              1.25),
          new Ratio(
              "One KZ call over 50,000 heights in LibreOffice, against built-in formulas",
              1e3 * whole[0],
              1e3 * whole[1],
              "ms",
              3));
    }
  }

  private static XSSFWorkbook column(int rows, String formula) {
    XSSFWorkbook book = new XSSFWorkbook();
    book.setCellFormulaValidation(false);
    PoiFunctions.register(book);
    Sheet sheet = book.createSheet();
    for (int r = 0; r < rows; r++) {
      Row row = sheet.createRow(r);
      row.createCell(0).setCellValue(5 + r / 100.0);
      row.createCell(1).setCellValue(0.3);
      if (!formula.isEmpty()) {
        row.createCell(2).setCellFormula(formula.replace("#", "" + (r + 1)));
      }
    }
    return book;
  }

  private static XSSFWorkbook rangeCall() {
    XSSFWorkbook book = column(HEIGHTS, "");
    book.getSheetAt(0)
        .setArrayFormula(
            KZ + "(A1:A" + HEIGHTS + ",B1)", CellRangeAddress.valueOf("C1:C" + HEIGHTS));
    return book;
  }

  /** Our extension, with the same functions and signatures, but returning at once. */
  private static Path doNothingExtension() throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "do-nothing"));
    Path source = Files.writeString(folder.resolve("CalcCall.java"), DO_NOTHING);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "--release", "17", source.toString()))
        .isZero();
    Path oxt =
        Files.copy(
            Path.of("target", "windkz.oxt"),
            folder.resolve("windkz.oxt"),
            StandardCopyOption.REPLACE_EXISTING);
    try (java.nio.file.FileSystem outer = FileSystems.newFileSystem(oxt);
        Stream<Path> parts = Files.list(outer.getPath("/"))) {
      Path jar = parts.filter(part -> part.toString().endsWith(".jar")).findFirst().orElseThrow();
      try (java.nio.file.FileSystem inner = FileSystems.newFileSystem(jar)) {
        Files.copy(
            folder.resolve("CalcCall.class"),
            inner.getPath("org/windkz/host/calc/CalcCall.class"),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return oxt;
  }
}
