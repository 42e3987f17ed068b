package org.windkz.qa.check;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.function.Value;
import org.windkz.workbook.Book;
import org.windkz.workbook.CellText;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Target;
import org.windkz.workbook.Validation;
import org.windkz.workbook.Verdict;
import org.windkz.workbook.method.PrintedTables;

/** The checking workbook. Its cases are streamed, so that any number of them fit in memory. */
public final class CheckBook {
  private static final String STANDARD = "As each case says";
  private static final int ROWS_IN_MEMORY = 50;

  private CheckBook() {}

  /** Writes the workbook, telling {@code progress} of each row. */
  public static void write(HandCheck check, Target target, Runnable progress, OutputStream out)
      throws IOException {
    List<Finding> findings = check.worstFirst();
    Book book = new Book(target);
    List<CaseColumn> columns = CaseColumn.usedBy(findings, book.callsFunctions());
    Page first = book.page("Summary", "Check of hand calculations", STANDARD);
    int printed = columns.indexOf(CaseColumn.DIAGNOSIS) + 1;
    Page cases =
        book.page(
            "Cases",
            "Each hand value, recomputed",
            STANDARD,
            columns.stream().limit(printed).map(column -> column.width).toList());
    cases.note(
        "The formulas are live: change a yellow cell and the verdict follows. A value out of range"
            + " gives #N/A and INVALID. The working is to the right of the printed area.");
    Line headings = cases.line();
    columns.stream()
        .limit(printed)
        .forEach(column -> headings.add(1, Look.HEADING, Formula.text(column.heading)));
    int top = cases.rows();
    Function<CaseColumn, CellRangeAddress> range =
        column ->
            new CellRangeAddress(
                top, top + findings.size() - 1, columns.indexOf(column), columns.indexOf(column));

    Page tables = book.page("Tables", "The printed tables", "ASCE 7 (second-hand) and AASHTO LTS");
    CaseRow.Shared shared =
        new CaseRow.Shared(book, columns, PrintedTables.asce(tables), PrintedTables.lts(tables));
    CheckSummary summary =
        new CheckSummary(
            first,
            check,
            findings,
            column -> Formula.live(range.apply(column).formatAsString(cases.name(), true)));

    XSSFSheet sheet = cases.sheet();
    for (int i = printed; i < columns.size(); i++) {
      Cell heading = sheet.getRow(top - 1).createCell(i);
      heading.setCellValue(columns.get(i).heading);
      heading.setCellStyle(book.styles().get(Look.HEADING, Styles.GENERAL));
      sheet.setColumnWidth(i, (columns.get(i).width + 1) * 256);
    }
    sheet
        .getWorkbook()
        .setPrintArea(
            sheet.getWorkbook().getSheetIndex(sheet), 0, printed - 1, 0, top + findings.size() - 1);
    sheet.setAutoFilter(
        new CellRangeAddress(top - 1, top + findings.size() - 1, 0, columns.size() - 1));
    sheet.createFreezePane(1, top);
    sheet.setRepeatingRows(new CellRangeAddress(top - 1, top - 1, -1, -1));
    Verdict.colour(sheet, List.of(range.apply(CaseColumn.VERDICT)));
    columns.stream()
        .filter(column -> column.look == Look.INPUT)
        .forEach(column -> Validation.anyNumber(sheet, range.apply(column)));
    XSSFWorkbook frame = book.finish();
    summary.storeCounts();

    try (SXSSFWorkbook streamed = new SXSSFWorkbook(frame, ROWS_IN_MEMORY, true)) {
      // POI would write Zip64 for every part, which not every reader takes.
      streamed.setZip64Mode(org.apache.commons.compress.archivers.zip.Zip64Mode.AsNeeded);
      SXSSFSheet rows = streamed.getSheet(cases.name());
      for (int i = 0; i < findings.size(); i++) {
        fill(rows.createRow(top + i), CaseRow.of(findings.get(i), top + i, shared), shared);
        progress.run();
      }
      streamed.write(out);
    }
  }

  private static void fill(Row row, RowContents contents, CaseRow.Shared shared) {
    float height = 0;
    for (CaseColumn column : shared.columns()) {
      Cell cell = row.createCell(Math.max(0, row.getLastCellNum()));
      Optional<RowContents.Content> content = contents.at(column);
      cell.setCellStyle(
          shared
              .book()
              .styles()
              .get(content.isPresent() ? column.look : Look.VALUE, column.format));
      if (content.filter(each -> each.formula().constant().isEmpty()).isPresent()) {
        cell.setCellFormula(content.get().formula().source());
      }
      Value stored = content.map(RowContents.Content::stored).orElse(Value.blank());
      if (stored instanceof Value.Num number) {
        cell.setCellValue(number.value());
      } else if (stored instanceof Value.Text text) {
        cell.setCellValue(CellText.of(text.value()));
        height = Math.max(height, Line.heightFor(text.value(), column.width));
      }
    }
    row.setHeightInPoints(height);
  }
}
