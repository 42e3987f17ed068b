package org.windkz.qa.check;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.util.CellReference;
import org.windkz.function.Value;
import org.windkz.workbook.Formula;

/**
 * The cells of one streamed row. Each has its result with it, as a streamed sheet cannot be
 * evaluated.
 */
final class RowContents {
  /** A cell's formula or constant, and its value. */
  record Content(Formula formula, Value stored) {}

  private final Map<CaseColumn, Content> cells = new EnumMap<>(CaseColumn.class);
  private final List<CaseColumn> columns;
  private final int row;

  RowContents(List<CaseColumn> columns, int row) {
    this.columns = columns;
    this.row = row;
  }

  Optional<Content> at(CaseColumn column) {
    return Optional.ofNullable(cells.get(column));
  }

  void constant(CaseColumn column, Formula constant) {
    cells.put(column, new Content(constant, constant.constant().orElseThrow()));
  }

  Formula live(CaseColumn column, Formula formula, double stored) {
    return live(column, formula, Value.of(stored));
  }

  Formula live(CaseColumn column, Formula formula, Value stored) {
    cells.put(column, new Content(formula, stored));
    return reference(column);
  }

  Formula reference(CaseColumn column) {
    return Formula.live(CellReference.convertNumToColString(columns.indexOf(column)) + (row + 1));
  }
}
