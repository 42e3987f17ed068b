package org.windkz.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.Program;
import org.windkz.Sheets;
import org.windkz.bench.Benchmarks.Ratio;

/**
 * Times {@code audit} as a whole command, and POI alone, each in a process of its own. The calc
 * book has a wind sheet with 30 storeys, and sheets of member checks that use its pressures.
 */
final class AuditTimings {
  private static final int STOREYS = 30;

  private AuditTimings() {}

  static Ratio take() throws Exception {
    Path folder = Files.createDirectories(Path.of("target", "timings"));
    Path file = write(folder.resolve("calc.xlsx"));
    double[] seconds =
        Benchmarks.medians(
            1,
            5,
            () ->
                assertThat(Program.windkz(folder, OpenInPoi.OPTIONS, "audit", "calc.xlsx").out())
                    .contains("SOUND", "sound: " + STOREYS),
            () -> assertThat(OpenInPoi.firstSheet(file)).contains("Wind"));
    return new Ratio(
        "audit of a workbook of " + Files.size(file) / 1000 + " KB, against opening it in POI",
        seconds[0],
        seconds[1],
        "s",
        2);
  }

  static Path write(Path file) throws IOException {
    XSSFWorkbook book = new XSSFWorkbook();
    Sheet wind = book.createSheet("Wind");
    add(wind, "Wind loads to ASCE 7-16");
    add(wind, "Exposure", "C");
    add(wind, "Wind speed", 115.0, "mph");
    add(wind, "alpha", "=IF(B2=\"B\",7,IF(B2=\"C\",9.5,11.5))");
    add(wind, "zg", "=IF(B2=\"B\",1200,IF(B2=\"C\",900,700))", "ft");
    add(wind, "z (ft)", "Kz", "qz (psf)");
    for (int storey = 1; storey <= STOREYS; storey++) {
      add(wind, 12.0 * storey, "=2.01*(MAX(A#,15)/$B$5)^(2/$B$4)", "=0.00256*B#*0.85*$B$3^2");
    }
    Random random = new Random(1);
    for (int number = 1; number <= 20; number++) {
      Sheet members = book.createSheet("Members " + number);
      add(
          members,
          "Mark",
          "Span (ft)",
          "Width (ft)",
          "Capacity",
          "Load (plf)",
          "Moment",
          "Ratio",
          "Result");
      for (int row = 0; row < 270; row++) {
        add(
            members,
            "M" + number + "-" + row,
            8.0 + random.nextInt(30),
            2.0 + random.nextInt(9),
            20.0 + random.nextInt(200),
            "=Wind!$C$" + (7 + row % STOREYS) + "*C#",
            "=E#*B#^2/8000",
            "=F#/D#",
            "=IF(G#<=1,\"OK\",\"NG\")");
      }
    }
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    return Files.write(file, Sheets.bytes(book));
  }

  /** Adds a row. In a formula, # stands for the row's number. */
  private static void add(Sheet sheet, Object... contents) {
    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    for (int column = 0; column < contents.length; column++) {
      String text = contents[column].toString();
      if (contents[column] instanceof Double number) {
        row.createCell(column).setCellValue(number);
      } else if (text.startsWith("=")) {
        row.createCell(column)
            .setCellFormula(text.substring(1).replace("#", "" + (row.getRowNum() + 1)));
      } else {
        row.createCell(column).setCellValue(text);
      }
    }
  }
}
