package org.windkz.qa.audit;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.windkz.function.Value;

/** A value that POI's evaluator sees in place of a cell. */
record TypedCell(EvaluationSheet sheet, Ref ref, Value value) implements EvaluationCell {
  @Override
  public Object getIdentityKey() {
    return this;
  }

  @Override
  public EvaluationSheet getSheet() {
    return sheet;
  }

  @Override
  public int getRowIndex() {
    return ref.row();
  }

  @Override
  public int getColumnIndex() {
    return ref.column();
  }

  @Override
  public CellType getCellType() {
    if (value instanceof Value.Num) {
      return CellType.NUMERIC;
    }
    if (value instanceof Value.Text) {
      return CellType.STRING;
    }
    return value instanceof Value.Flag ? CellType.BOOLEAN : CellType.ERROR;
  }

  @Override
  public double getNumericCellValue() {
    return ((Value.Num) value).value();
  }

  @Override
  public String getStringCellValue() {
    return ((Value.Text) value).value();
  }

  @Override
  public boolean getBooleanCellValue() {
    return value.equals(new Value.Flag(true));
  }

  @Override
  public int getErrorCellValue() {
    return FormulaError.forString(((Value.Failure) value).code().text()).getLongCode();
  }

  @Override
  public CellRangeAddress getArrayFormulaRange() {
    throw new IllegalStateException("not an array formula");
  }

  @Override
  public boolean isPartOfArrayFormulaGroup() {
    return false;
  }

  @Override
  public CellType getCachedFormulaResultType() {
    return getCellType();
  }
}
