package org.windkz.qa.check.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.windkz.qa.check.HandCheck;
import org.windkz.qa.check.judge.Finding;
import org.windkz.qa.check.judge.Subject;
import org.windkz.wind.VelocityPressure;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Target;
import org.windkz.workbook.Validation;
import org.windkz.workbook.Verdict;

/** The checking workbook. Its cases are streamed, so that any number of them fit in memory. */
public final class CheckBook {
  /** In characters. Wider pages print too small to read, so they leave the diagnosis off. */
  private static final int WIDEST_PRINT = 165;

  /** A longer sheet keeps the rows of each kind together, so that they share their formulas. */
  private static final int MOST_IN_FILE_ORDER = 1000;

  /** A finding, its rank, and the place of its kind among the examples. */
  private record Row(Finding finding, int rank, int kind) {}

  private final List<Finding> findings;
  private final Book book;
  private final TableLookups tables = new TableLookups();

  /** The first finding of each kind of row, and that kind's cells. */
  private final List<Finding> examples = new ArrayList<>();

  private final List<Map<CaseColumn, RowContents.Content>> contents = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<CaseColumn> columns;
  private final boolean printsDiagnosis;

  /** Writes the workbook, telling {@code progress} of each row. */
  public static void write(HandCheck check, Target target, Runnable progress, OutputStream out)
      throws IOException {
    new CheckBook(check, target).write(check, progress, out);
  }

  private CheckBook(HandCheck check, Target target) {
    findings = check.worstFirst();
    book = new Book(target);
    Map<List<Object>, Integer> numbers = new HashMap<>();
    for (Finding finding : findings) {
      int kind = numbers.computeIfAbsent(RowFormulas.kind(finding), first -> examples.size());
      if (kind == examples.size()) {
        examples.add(finding);
      }
      rows.add(new Row(finding, finding.rank(), kind));
    }
    if (rows.size() > MOST_IN_FILE_ORDER) {
      rows.sort(Comparator.comparingInt(Row::rank).thenComparingInt(Row::kind));
    }
    RowFormulas.Shared shared = new RowFormulas.Shared(book, tables, factors(), check.tolerance());
    examples.forEach(finding -> contents.add(RowFormulas.of(finding, shared)));
    Set<CaseColumn> used = EnumSet.noneOf(CaseColumn.class);
    contents.forEach(cells -> used.addAll(cells.keySet()));
    columns = List.copyOf(used);
    printsDiagnosis =
        upTo(CaseColumn.DIAGNOSIS).stream().mapToInt(column -> column.width).sum() <= WIDEST_PRINT;
  }

  private void write(HandCheck check, Runnable progress, OutputStream out) throws IOException {
    String standard = standards();
    Page first = book.page("Summary", "Check of hand calculations", standard);
    Page cases = cases(standard);
    int top = cases.rows();
    Page method = book.page("Working", "How the values were recomputed", standard);
    WorkingSheet.values(method, CheckSummary.listed(findings));
    WorkingSheet.equations(method, examples);
    tables.write(method);
    CheckSummary summary =
        new CheckSummary(
            first,
            check,
            findings,
            column -> Formula.live(range(top, column).formatAsString(cases.name(), true)));
    List<StreamedRows.Kind> kinds =
        contents.stream()
            .map(
                cells ->
                    new StreamedRows.Kind(
                        cells, columns, book.styles(), width(CaseColumn.DIAGNOSIS)))
            .toList();
    book.finish();
    summary.addCounts();
    setUp(cases.sheet(), top);
    StreamedRows.write(
        cases.sheet(),
        rows.stream().map(row -> kinds.get(row.kind())).toList(),
        i -> {
          progress.run();
          return RowValues.of(rows.get(i).finding());
        },
        out);
  }

  /** The factors of qz that are not 1 in every case. */
  private Set<CaseColumn> factors() {
    Set<CaseColumn> factors = EnumSet.noneOf(CaseColumn.class);
    for (Finding finding : findings) {
      if (finding.worked().map(Finding.Worked::subject).orElse(null)
          instanceof Subject.Pressure pressure) {
        VelocityPressure wind = pressure.wind();
        Map.of(
                CaseColumn.KD, wind.kd(),
                CaseColumn.KZT, pressure.kzt(),
                CaseColumn.KE, wind.ke(),
                CaseColumn.IMPORTANCE, wind.importance())
            .forEach(
                (column, factor) -> {
                  if (factor != 1) {
                    factors.add(column);
                  }
                });
      }
    }
    return factors;
  }

  private String standards() {
    List<String> names =
        examples.stream()
            .flatMap(finding -> finding.worked().stream())
            .map(worked -> WrittenWorking.standard(worked.subject()))
            .distinct()
            .sorted()
            .toList();
    return names.isEmpty() ? "As each case says" : String.join("; ", names);
  }

  private Page cases(String standard) {
    Page page =
        book.page(
            "Cases",
            "Each hand value, recomputed",
            standard,
            printed().stream().map(this::width).toList());
    page.note(
        "The formulas are live: change a yellow cell, and the verdict follows and the diagnosis is"
            + " struck out. An input out of range gives #N/A and INVALID. Allowed is the largest"
            + " difference that is OK. The equations are on the Working sheet.");
    Line headings = page.line();
    columns.forEach(column -> headings.add(1, Look.HEADING, Formula.text(column.heading)));
    return page;
  }

  /** What the kit cannot do for rows that it never sees. */
  private void setUp(XSSFSheet sheet, int top) {
    for (int i = printed().size(); i < columns.size(); i++) {
      sheet.setColumnWidth(i, (width(columns.get(i)) + 1) * 256);
    }
    int last = top + findings.size() - 1;
    sheet
        .getWorkbook()
        .setPrintArea(sheet.getWorkbook().getSheetIndex(sheet), 0, printed().size() - 1, 0, last);
    sheet.setDimensionOverride(new CellRangeAddress(0, last, 0, columns.size() - 1));
    sheet.setAutoFilter(new CellRangeAddress(top - 1, last, 0, columns.size() - 1));
    sheet.createFreezePane(1, top);
    sheet.setRepeatingRows(new CellRangeAddress(0, top - 1, -1, -1));
    Verdict.colour(sheet, List.of(range(top, CaseColumn.VERDICT)));
    columns.stream()
        .filter(column -> column.look == Look.INPUT)
        .forEach(column -> Validation.anyNumber(sheet, range(top, column)));
    strikeOutEdited(sheet, top);
  }

  private void strikeOutEdited(XSSFSheet sheet, int top) {
    XSSFConditionalFormattingRule rule =
        sheet
            .getSheetConditionalFormatting()
            .createConditionalFormattingRule(
                Formula.of(
                        "IFERROR(ABS({0}-{1})>{2},TRUE)",
                        cell(top, CaseColumn.DIFFERENCE),
                        cell(top, CaseColumn.AS_FILED),
                        CheckSummary.LEAST_EDIT)
                    .source());
    rule.createFontFormatting();
    // POI has no call for striking out, so it is set on the format that the rule has just added.
    StylesTable styles = sheet.getWorkbook().getStylesSource();
    styles.getDxfAt(styles._getDXfsSize() - 1).getFont().addNewStrike();
    sheet
        .getSheetConditionalFormatting()
        .addConditionalFormatting(new CellRangeAddress[] {range(top, CaseColumn.DIAGNOSIS)}, rule);
  }

  private List<CaseColumn> printed() {
    return upTo(printsDiagnosis ? CaseColumn.DIAGNOSIS : CaseColumn.VERDICT);
  }

  private List<CaseColumn> upTo(CaseColumn last) {
    return columns.subList(0, columns.indexOf(last) + 1);
  }

  private int width(CaseColumn column) {
    return column == CaseColumn.DIAGNOSIS && !printsDiagnosis ? 2 * column.width : column.width;
  }

  private CellRangeAddress range(int top, CaseColumn column) {
    int at = columns.indexOf(column);
    return new CellRangeAddress(top, top + findings.size() - 1, at, at);
  }

  private Formula cell(int row, CaseColumn column) {
    return Formula.live(
        new CellReference(row, columns.indexOf(column), false, true).formatAsString());
  }
}
