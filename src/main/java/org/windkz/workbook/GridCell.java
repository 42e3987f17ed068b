package org.windkz.workbook;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;

/** A cell of a {@link Grid}. */
final class GridCell implements EvaluationCell {
  /**
   * The range that one formula fills.
   *
   * @param dynamic whether Excel is to spill it
   */
  record Array(CellRangeAddress range, boolean dynamic) {}

  private final Grid grid;
  private final int row;
  private final int column;

  XSSFCellStyle style;

  /** Empty for a constant. */
  String formula = "";

  /** The constant, or the formula's stored result. */
  ValueEval value = BlankEval.instance;

  @Nullable Array array;

  GridCell(Grid grid, int row, int column, XSSFCellStyle style) {
    this.grid = grid;
    this.row = row;
    this.column = column;
    this.style = style;
  }

  @Override
  public Object getIdentityKey() {
    return this;
  }

  @Override
  public Grid getSheet() {
    return grid;
  }

  @Override
  public int getRowIndex() {
    return row;
  }

  @Override
  public int getColumnIndex() {
    return column;
  }

  @Override
  public CellType getCellType() {
    return formula.isEmpty() ? getCachedFormulaResultType() : CellType.FORMULA;
  }

  @Override
  public CellType getCachedFormulaResultType() {
    if (value instanceof NumberEval) {
      return CellType.NUMERIC;
    }
    if (value instanceof StringEval) {
      return CellType.STRING;
    }
    if (value instanceof BoolEval) {
      return CellType.BOOLEAN;
    }
    return value instanceof ErrorEval ? CellType.ERROR : CellType.BLANK;
  }

  @Override
  public double getNumericCellValue() {
    return ((NumberEval) value).getNumberValue();
  }

  @Override
  public String getStringCellValue() {
    return ((StringEval) value).getStringValue();
  }

  @Override
  public boolean getBooleanCellValue() {
    return ((BoolEval) value).getBooleanValue();
  }

  @Override
  public int getErrorCellValue() {
    return ((ErrorEval) value).getErrorCode();
  }

  @Override
  public @Nullable CellRangeAddress getArrayFormulaRange() {
    return array == null ? null : array.range();
  }

  @Override
  public boolean isPartOfArrayFormulaGroup() {
    return array != null;
  }
}
