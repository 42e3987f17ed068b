package org.windkz.host.poi;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Iterator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windkz.Cases;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;

class PoiFunctionsTest {
  private XSSFWorkbook book;
  private XSSFSheet sheet;

  @BeforeEach
  void open() {
    book = new XSSFWorkbook();
    PoiFunctions.register(book);
    sheet = book.createSheet("Calc");
  }

  @AfterEach
  void close() throws IOException {
    book.close();
  }

  @ParameterizedTest
  @MethodSource("org.windkz.Cases#all")
  void givesEachCaseFromCellsInEachSpelling(Cases.Case each) {
    String references = each.arguments().stream().map(this::place).collect(joining(","));
    for (Spelling spelling : Spelling.values()) {
      each.check(evaluate(spelling.of(each.function()) + "(" + references + ")", each.expected()));
    }
  }

  @Test
  void followsAChangedInput() {
    String z = place(Value.of(33));
    Cell cell = sheet.createRow(5).createCell(0);
    cell.setCellFormula("ROUND(kz(" + z + ",1),5)");
    FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
    assertThat(evaluator.evaluate(cell).getNumberValue()).isEqualTo(0.66673);
    Cell input = sheet.getRow(new CellReference(z).getRow()).getCell(0);
    input.setCellValue(66);
    evaluator.notifyUpdateCell(input);
    assertThat(evaluator.evaluate(cell).getNumberValue()).isEqualTo(0.82204);
  }

  @Test
  void refusesARangeAcrossSheets() {
    book.createSheet("More");
    assertThat(evaluate("KZ(Calc:More!Z1,1)", Value.blank()).plain()).isEqualTo("#VALUE!");
    assertThat(evaluate("KZ(Calc:More!Z1:Z2,1)", Value.blank()).plain()).isEqualTo("#VALUE!");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kz_multi", "_xll.KZ_MULTI", "org.windkz.addin.KZ_MULTI"})
  void knowsAStoredName(String stored) {
    assertThat(Spelling.find(stored)).contains(Catalogue.get("KZ_MULTI"));
    assertThat(Spelling.find(stored + "X")).isEmpty();
  }

  /** New cells below those in use, in the shape of a value. */
  private CellRangeAddress cellsFor(Value value) {
    int top = sheet.getLastRowNum() + 1;
    return value instanceof Value.Grid grid
        ? new CellRangeAddress(top, top + grid.rows() - 1, 0, grid.columns() - 1)
        : new CellRangeAddress(top, top, 0, 0);
  }

  private Cell cell(CellAddress at) {
    return CellUtil.getCell(CellUtil.getRow(at.getRow(), sheet), at.getColumn());
  }

  private String place(Value value) {
    CellRangeAddress range = cellsFor(value);
    Iterator<Value> values = Cases.cells(value).iterator();
    for (CellAddress at : range) {
      Cell cell = cell(at);
      Value next = values.next();
      if (next instanceof Value.Num number) {
        cell.setCellValue(number.value());
      } else if (next instanceof Value.Flag flag) {
        cell.setCellValue(flag.value());
      } else if (next instanceof Value.Failure failure) {
        cell.setCellErrorValue(FormulaError.forString(failure.code().text()).getCode());
      } else if (!next.plain().isEmpty()) {
        cell.setCellValue(next.plain());
      }
    }
    return range.formatAsString();
  }

  /** The stored result of a formula; for a grid, of an array formula of that shape. */
  private Value evaluate(String formula, Value shape) {
    CellRangeAddress range = cellsFor(shape);
    int top = range.getFirstRow();
    if (shape instanceof Value.Grid) {
      sheet.setArrayFormula(formula, range);
    } else {
      cell(new CellAddress(top, 0)).setCellFormula(formula);
    }
    FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
    range.forEach(at -> evaluator.evaluateFormulaCell(cell(at)));
    Value.Grid.Source stored =
        (row, column) -> PoiValues.stored(cell(new CellAddress(top + row, column)));
    return shape instanceof Value.Grid grid
        ? Value.Grid.of(grid.rows(), grid.columns(), stored)
        : stored.at(0, 0);
  }
}
