package org.windkz.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.host.poi.XmlLibrary;
import org.windkz.qa.audit.Audit;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.report.Report;
import org.windkz.wind.Exposure;
import org.windkz.workbook.Book;
import org.windkz.workbook.Cells;
import org.windkz.workbook.Chart;
import org.windkz.workbook.Formula;
import org.windkz.workbook.GroundChart;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Target;
import org.windkz.workbook.Validation;

/**
 * Does a tiny job of a command's kind on another core, and throws the result away. That loads the
 * classes, which is much of a study's or an audit's work, while the command reads its input.
 */
final class WarmUp {
  private WarmUp() {}

  /** Returns at once. */
  static void start(List<String> arguments) {
    boolean audits = arguments.indexOf("audit") == 0;
    if ((audits || arguments.contains("--out")) && Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(audits ? WarmUp::audit : WarmUp::write, "warm-up");
      thread.setDaemon(true);
      // The real job meets the same fault, and reports it.
      thread.setUncaughtExceptionHandler((failed, fault) -> {});
      thread.start();
    }
  }

  static Report audit() {
    XmlLibrary.start();
    Workbook book = new XSSFWorkbook();
    Sheet sheet = book.createSheet();
    sheet.createRow(0).createCell(0).setCellValue("ASCE 7-16, Exposure C");
    for (String line :
        List.of("z, ft=30", "Kz=2.01*(MAX(B2,15)/900)^(2/9.5)", "qz=0.00256*B3*115^2")) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      row.createCell(0).setCellValue(line.substring(0, line.indexOf('=')));
      row.createCell(1).setCellFormula(line.substring(line.indexOf('=') + 1));
    }
    return Audit.of("", book, Request.NONE);
  }

  static void write() {
    Book book = new Book(Target.PLAIN);
    Page page = book.page("Page", "", "");
    Slot x = page.value("x", Styles.KZ, 1);
    Validation.list(x, List.of("1"), true);
    List<Slot> cells =
        List.of(
            page.value(
                "y", Styles.KZ, Formula.of("IF({0}='',FIXED({0}),MAX({1}))", x, x.through(x))));
    page.highlight(new Cells(x, x), "");
    GroundChart ground = new GroundChart(cells);
    ground.add(Exposure.B, cells);
    page.diagram(ground.rows(), ground);
    page.charts(
        new Chart(Chart.Kind.SCATTER, "", "", "").add("", cells, cells, Chart.Stroke.DASHED));
    try {
      book.writeTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
