package org.windkz.workbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one sheet, as plain objects that POI's evaluator can read. POI's own cells are views
 * of an XML tree, which is slow to make, to compute and to save.
 */
final class Grid implements EvaluationSheet {
  /** A row, filled from the left. */
  final class Row {
    final int index = rows.size();
    final List<GridCell> cells = new ArrayList<>();

    /** In points. */
    float height = Line.HEIGHT;

    GridCell add(XSSFCellStyle style) {
      GridCell cell = new GridCell(Grid.this, index, cells.size(), style);
      cells.add(cell);
      return cell;
    }
  }

  final GridSheet sheet;
  final List<Row> rows = new ArrayList<>();

  private String prefix = "";

  Grid(GridSheet sheet) {
    this.sheet = sheet;
  }

  /** What a reference to a cell of this sheet starts with. */
  String prefix() {
    prefix = prefix.isEmpty() ? "'" + sheet.getSheetName() + "'!" : prefix;
    return prefix;
  }

  Row addRow() {
    Row row = new Row();
    rows.add(row);
    return row;
  }

  /** The cells of a range that has been laid out, row by row. */
  List<GridCell> cells(CellRangeAddress range) {
    List<GridCell> cells = new ArrayList<>();
    range.forEach(each -> cells.add(requireNonNull(getCell(each.getRow(), each.getColumn()))));
    return cells;
  }

  List<GridCell> cells() {
    List<GridCell> cells = new ArrayList<>();
    rows.forEach(row -> cells.addAll(row.cells));
    return cells;
  }

  @Override
  public @Nullable GridCell getCell(int row, int column) {
    return row < rows.size() && column < rows.get(row).cells.size()
        ? rows.get(row).cells.get(column)
        : null;
  }

  @Override
  public int getLastRowNum() {
    return rows.size() - 1;
  }

  @Override
  public boolean isRowHidden(int row) {
    return false;
  }

  @Override
  public void clearAllCachedResultValues() {}
}
