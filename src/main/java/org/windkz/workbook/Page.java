package org.windkz.workbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Value;

/** One sheet, written from the top down. */
public final class Page {
  /** The columns of the usual grid, on which steps and tables span as many as they need. */
  public static final int COLUMNS = 15;

  static final List<Integer> GRID = Collections.nCopies(COLUMNS, 9);

  private static final int CHART_ROWS = 19;

  private record Watched(Slot slot, int span, boolean sentence) {}

  private final Book book;
  private final GridSheet sheet;
  private final String title;
  private final List<Integer> widths;
  private final List<Watched> watched = new ArrayList<>();
  private final List<Integer> sections = new ArrayList<>();
  private final List<CellRangeAddress> verdicts = new ArrayList<>();
  private final List<Runnable> drawings = new ArrayList<>();
  private Optional<Formula> gate = Optional.empty();
  private boolean onePage;
  private boolean portrait;
  private int printedRows = Integer.MAX_VALUE;

  /** The title block's cell that names the standard. */
  @Nullable Slot standard;

  Page(Book book, GridSheet sheet, String title, List<Integer> widths) {
    this.book = book;
    this.sheet = sheet;
    this.title = title;
    this.widths = widths;
    for (int i = 0; i < widths.size(); i++) {
      sheet.setColumnWidth(i, widths.get(i) * 256 + 180);
    }
    sheet.setDisplayGridlines(false);
  }

  public Book book() {
    return book;
  }

  public String name() {
    return sheet.getSheetName();
  }

  /** The sheet itself, for what the kit does not do. Its cells cannot be reached through it. */
  public XSSFSheet sheet() {
    return sheet;
  }

  public String title() {
    return title;
  }

  /** Starts a new row. */
  public Line line() {
    return line(true);
  }

  /** Starts a new row, whose cells formulas refer to with or without dollar signs. */
  public Line line(boolean absolute) {
    return new Line(this, sheet.grid.addRow(), absolute);
  }

  /** Starts a section, which is kept on one printed page where it fits. */
  public void section(String heading) {
    line();
    setHeight(7);
    sections.add(rows());
    line().add(columns(), Look.SECTION, Formula.text(heading));
    setHeight(16);
  }

  /** A sentence across the page. */
  public Slot note(String text) {
    return note(Formula.text(text));
  }

  /** A live sentence across the page. */
  public Slot note(Formula text) {
    return line().add(columns(), Look.NOTE, gated(text));
  }

  /** A line with a label and one value, behind the gate. */
  public Slot value(String label, String format, Object value) {
    Line line = line();
    line.add(3, Look.TEXT, Formula.text(label));
    return line.add(1, Look.VALUE, format).set(gated(Formula.part(value)));
  }

  /** Makes a cell's row tall enough for so many characters, which another cell may hand to it. */
  public Slot room(Slot slot, int span, int characters) {
    makeRoom(new Watched(slot, span, false), "word ".repeat(characters / 5));
    return slot;
  }

  /**
   * From here on, working shows only while the condition holds: bad input never yields a number.
   */
  public void gate(Formula condition) {
    gate = Optional.of(condition);
  }

  /** From here on, working shows whatever the inputs. */
  public void endGate() {
    gate = Optional.empty();
  }

  /** A formula behind this page's gate. A constant stays as it is. */
  public Formula gated(Formula formula) {
    return formula.constant().isPresent() ? formula : gate.map(formula::when).orElse(formula);
  }

  /** Marks a cell as one that shows a {@link Verdict}. */
  public Slot verdict(Slot slot) {
    verdicts.add(slot.area(slot));
    return slot;
  }

  /** Colours those of some cells that show a word, in a red that no input cell has. */
  public void highlight(Cells cells, String word) {
    Verdict.DIFFERS.colour(sheet, List.of(cells.area()), word);
  }

  /** A live count of one verdict on this page, as it stands so far. */
  public Formula count(Verdict verdict) {
    IntSummaryStatistics rows =
        verdicts.stream().mapToInt(CellRangeAddress::getFirstRow).summaryStatistics();
    CellRangeAddress range = new CellRangeAddress(rows.getMin(), rows.getMax(), 0, columns() - 1);
    return Formula.of(
        "COUNTIF({0},{1})",
        Formula.live("'" + name() + "'!" + range.formatAsString()), verdict.word());
  }

  /** Whether the page judges anything. */
  public boolean hasVerdicts() {
    return !verdicts.isEmpty();
  }

  /** Leaves room for charts, side by side. They are drawn once their values are known. */
  public void charts(Chart... charts) {
    drawings(
        CHART_ROWS, Arrays.stream(charts).<Consumer<XSSFChart>>map(chart -> chart::draw).toList());
  }

  /** Leaves some rows for a diagram across the page. */
  public void diagram(int rows, GroundChart chart) {
    drawings(rows, List.of(chart::draw));
  }

  private void drawings(int rows, List<Consumer<XSSFChart>> charts) {
    int top = rows();
    for (int i = 0; i < rows; i++) {
      line();
    }
    for (int i = 0; i < charts.size(); i++) {
      Consumer<XSSFChart> chart = charts.get(i);
      int left = i * columns() / charts.size();
      int right = (i + 1) * columns() / charts.size();
      XSSFClientAnchor anchor = new XSSFClientAnchor(0, 40_000, 0, 0, left, top, right, top + rows);
      drawings.add(() -> chart.accept(sheet.createDrawingPatriarch().createChart(anchor)));
    }
  }

  /** Names the standard in the title block by a live text, where an input chooses the edition. */
  public void cite(Formula text) {
    requireNonNull(standard).set(text);
  }

  /** Hides the sheet, which is then not printed. */
  public void hide() {
    sheet.getWorkbook().setSheetHidden(sheet.getWorkbook().getSheetIndex(sheet), true);
  }

  public boolean isHidden() {
    return sheet.getWorkbook().isSheetHidden(sheet.getWorkbook().getSheetIndex(sheet));
  }

  /** Prints upright. */
  public void portrait() {
    portrait = true;
  }

  /** Prints on a single page, however long. */
  public void fitOnOnePage() {
    onePage = true;
  }

  /** Ends what is printed. The rows that follow stay live, and only serve the formulas. */
  public void endOfPrint() {
    printedRows = rows();
    section("Not printed: working that only serves the formulas and charts above");
  }

  /** Replaces the stored result of every formula, in a book that is finished. */
  public void storeResults(String text) {
    sheet.grid.cells().stream()
        .filter(cell -> !cell.formula.isEmpty())
        .forEach(cell -> cell.value = new StringEval(text));
  }

  /** The number of rows so far. */
  public int rows() {
    return sheet.grid.rows.size();
  }

  int columns() {
    return widths.size();
  }

  void setHeight(float points) {
    sheet.grid.rows.get(rows() - 1).height = points;
  }

  int width(int column, int span) {
    return widths.subList(column, column + span).stream().mapToInt(Integer::intValue).sum();
  }

  /** Has a row grow to hold the text of a cell, if that is printed. */
  void watch(Slot slot, int span, Look look) {
    if (slot.cell().getColumnIndex() < columns()) {
      watched.add(new Watched(slot, span, look == Look.TEXT || look == Look.NOTE));
    }
  }

  void finish(StoredResults results) {
    for (Watched each : watched) {
      if (each.slot().value() instanceof Value.Text text) {
        makeRoom(each, text.value());
      }
      if (each.sentence() && each.slot().cell().getCellType() == CellType.FORMULA) {
        makeRoom(each, LongestText.of(results.getFormulaTokens(each.slot().cell())));
      }
    }
    if (hasVerdicts()) {
      Verdict.colour(sheet, verdicts);
    }
    drawings.forEach(Runnable::run);
    int printed = Math.min(printedRows, rows());
    PrintLayout.apply(sheet, onePage, printed, columns());
    sheet.getPrintSetup().setLandscape(!portrait);
    if (!onePage) {
      PrintLayout.breakBetween(sheet, sections, printed, width(0, columns()));
    }
  }

  private void makeRoom(Watched watched, String text) {
    GridCell cell = watched.slot().cell();
    Grid.Row row = sheet.grid.rows.get(cell.getRowIndex());
    row.height =
        Math.max(row.height, Line.heightFor(text, width(cell.getColumnIndex(), watched.span())));
  }
}
