package org.windkz;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellAddressable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeMovement;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellContentType;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableRows;
import com.sun.star.text.XTextRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;

/** A spreadsheet that is open in {@link Calc}. Addresses, such as "B2", are on its first sheet. */
public final class CalcDocument implements AutoCloseable {
  private final XComponent document;
  private final XCellRange sheet;
  private final Path folder;

  CalcDocument(XComponent document, Path folder) throws Exception {
    this.document = document;
    this.folder = folder;
    Object sheets = queryInterface(XSpreadsheetDocument.class, document).getSheets();
    this.sheet =
        queryInterface(XCellRange.class, queryInterface(XIndexAccess.class, sheets).getByIndex(0));
  }

  static PropertyValue[] option(String name, Object value) {
    PropertyValue option = new PropertyValue();
    option.Name = name;
    option.Value = value;
    return new PropertyValue[] {option};
  }

  /** Types into a cell as a user does, and returns what it then holds. */
  public Value type(String address, String input) throws Exception {
    queryInterface(XPropertySet.class, cell(address)).setPropertyValue("FormulaLocal", input);
    return value(address);
  }

  /** Types a formula and enters it over a range, as Ctrl+Shift+Enter does. Returns the results. */
  public Value typeArray(String address, int rows, int columns, String formula) throws Exception {
    type(address, formula);
    CellReference first = new CellReference(address);
    int top = first.getRow();
    int left = first.getCol();
    XCellRange range = sheet.getCellRangeByPosition(left, top, left + columns - 1, top + rows - 1);
    queryInterface(XArrayFormulaRange.class, range).setArrayFormula(cell(address).getFormula());
    List<Value> cells = new ArrayList<>();
    for (int i = 0; i < rows * columns; i++) {
      cells.add(value(range.getCellByPosition(i % columns, i / columns)));
    }
    return Value.Grid.of(rows, columns, (row, column) -> cells.get(row * columns + column));
  }

  /**
   * A cell's value. An error that only Calc has is #VALUE!, with "Err:504" or such as its reason.
   */
  public Value value(String address) throws Exception {
    return value(cell(address));
  }

  private static Value value(XCell cell) throws Exception {
    CellContentType type = cell.getType();
    if (type.equals(CellContentType.EMPTY)) {
      return Value.blank();
    }
    Object result = queryInterface(XPropertySet.class, cell).getPropertyValue("FormulaResultType2");
    if (result.equals(FormulaResult.VALUE) && !type.equals(CellContentType.TEXT)) {
      return Value.of(cell.getValue());
    }
    String shown = queryInterface(XTextRange.class, cell).getString();
    return cell.getError() == 0
        ? Value.of(shown)
        : new Value.Failure(ErrorCode.of(shown).orElse(ErrorCode.VALUE), shown);
  }

  /** Cuts a range, and pastes it at an address. Calc does nothing if merged cells are there. */
  public void cut(String range, String to) throws Exception {
    queryInterface(XCellRangeMovement.class, sheet)
        .moveRange(
            queryInterface(XCellAddressable.class, cell(to)).getCellAddress(),
            queryInterface(XCellRangeAddressable.class, sheet.getCellRangeByName(range))
                .getRangeAddress());
  }

  /** The rows, to insert or delete among. */
  public XTableRows rows() {
    return queryInterface(XColumnRowRange.class, sheet).getRows();
  }

  /** Computes every formula again, as Ctrl+Shift+F9 does, and returns when it is done. */
  public void calculateAll() {
    queryInterface(XCalculatable.class, document).calculateAll();
  }

  /** The document as Calc saves it in an .xlsx file. */
  public XSSFWorkbook saved() throws Exception {
    return Sheets.open(store(".xlsx", "Calc MS Excel 2007 XML"));
  }

  /** The document as Calc saves it in an .xls file. */
  public Path savedAsXls() throws Exception {
    return store(".xls", "MS Excel 97");
  }

  private Path store(String extension, String filter) throws Exception {
    Path file = folder.resolve(UUID.randomUUID() + extension);
    queryInterface(XStorable.class, document)
        .storeToURL(file.toUri().toString(), option("FilterName", filter));
    return file;
  }

  private XCell cell(String address) throws Exception {
    return sheet.getCellRangeByName(address).getCellByPosition(0, 0);
  }

  @Override
  public void close() {
    document.dispose();
  }
}
