package org.windkz.workbook;

import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;

/** Drop-downs and checks that the spreadsheet applies as a value is typed. */
public final class Validation {
  private Validation() {}

  public static void number(Slot slot, Inputs.Bounds bounds) {
    number(new Cells(slot, slot), bounds);
  }

  public static void number(Cells cells, Inputs.Bounds bounds) {
    Slot slot = cells.first();
    DataValidationConstraint between =
        helper(slot)
            .createDecimalConstraint(
                DataValidationConstraint.OperatorType.BETWEEN,
                slot.local(bounds.least()),
                slot.local(bounds.most()));
    add(
        cells,
        between,
        true,
        "This is not a number in the range that the method takes. Check its unit.");
  }

  /** Refuses text in a range of cells. */
  public static void anyNumber(Sheet sheet, CellRangeAddress cells) {
    add(
        sheet,
        cells,
        sheet
            .getDataValidationHelper()
            .createDecimalConstraint(
                DataValidationConstraint.OperatorType.BETWEEN, "-1E+12", "1E+12"),
        true,
        "This must be a number.");
  }

  /** A drop-down. Unless it is strict, other values may be typed too. */
  public static void list(Slot slot, List<String> words, boolean strict) {
    list(new Cells(slot, slot), words, strict);
  }

  /** The same drop-down in each of some cells. */
  public static void list(Cells cells, List<String> words, boolean strict) {
    add(
        cells,
        helper(cells.first()).createExplicitListConstraint(words.toArray(String[]::new)),
        strict,
        "Choose from the list.");
  }

  private static DataValidationHelper helper(Slot slot) {
    return slot.sheet().getDataValidationHelper();
  }

  private static void add(
      Cells cells, DataValidationConstraint constraint, boolean strict, String message) {
    add(cells.first().sheet(), cells.area(), constraint, strict, message);
  }

  private static void add(
      Sheet sheet,
      CellRangeAddress range,
      DataValidationConstraint constraint,
      boolean strict,
      String message) {
    CellRangeAddressList cells = new CellRangeAddressList();
    cells.addCellRangeAddress(range);
    DataValidation validation = sheet.getDataValidationHelper().createValidation(constraint, cells);
    validation.setShowErrorBox(strict);
    validation.createErrorBox("windkz", message);
    sheet.addValidationData(validation);
  }
}
