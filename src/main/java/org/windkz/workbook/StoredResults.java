package org.windkz.workbook;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.xssf.usermodel.BaseXSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Computes a finished book with POI's evaluator. Parsing is most of that work, and a study's
 * sectors have the same formulas, so each text is parsed once. No name in our books belongs to one
 * sheet, so a text means the same on all.
 */
final class StoredResults extends BaseXSSFEvaluationWorkbook {
  private final Map<String, Ptg[]> parsed = new HashMap<>();

  StoredResults(XSSFWorkbook workbook) {
    super(workbook);
  }

  /** Gives every formula's cell its result. */
  void store() {
    WorkbookEvaluator evaluator =
        new WorkbookEvaluator(this, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
    for (int i = 0; i < _uBook.getNumberOfSheets(); i++) {
      for (GridCell cell : getSheet(i).cells()) {
        if (!cell.formula.isEmpty()) {
          cell.value = evaluator.evaluate(cell);
        }
      }
    }
  }

  @Override
  public Ptg[] getFormulaTokens(EvaluationCell cell) {
    return parsed.computeIfAbsent(
        ((GridCell) cell).formula,
        text -> FormulaParser.parse(text, this, FormulaType.CELL, getSheetIndex(cell.getSheet())));
  }

  @Override
  public Grid getSheet(int index) {
    return ((GridSheet) _uBook.getSheetAt(index)).grid;
  }

  @Override
  public int getSheetIndex(EvaluationSheet sheet) {
    return _uBook.getSheetIndex(((Grid) sheet).sheet);
  }
}
