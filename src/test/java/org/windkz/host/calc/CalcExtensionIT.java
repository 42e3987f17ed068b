package org.windkz.host.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windkz.Calc;
import org.windkz.CalcDocument;
import org.windkz.Cases;
import org.windkz.Literals;
import org.windkz.Sheets;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.function.WorksheetFunction;
import org.windkz.host.poi.Spelling;
import org.windkz.workbook.Book;
import org.windkz.workbook.Target;
import org.windkz.workbook.books.Examples;

/** The built extension in real LibreOffice. */
class CalcExtensionIT {
  private static Calc calc;
  private static CalcDocument sheet;
  private static int lastRow;

  /**
   * Not in BeforeAll, where a missing LibreOffice would hide the tests instead of skipping them.
   */
  @BeforeEach
  void start() throws Exception {
    if (calc == null) {
      calc = Calc.start();
      sheet = calc.blank();
    }
  }

  @AfterAll
  static void stop() throws IOException {
    if (calc != null) {
      calc.close();
    }
  }

  @ParameterizedTest
  @MethodSource("org.windkz.Cases#all")
  void givesEachCaseAsTyped(Cases.Case each) throws Exception {
    Value result = enter(each.formula(), each.expected());
    check(each, result);
  }

  @ParameterizedTest
  @MethodSource("org.windkz.Cases#all")
  void givesEachCaseFromCells(Cases.Case each) throws Exception {
    List<String> references = new ArrayList<>();
    for (Value argument : each.arguments()) {
      references.add(argument.equals(Value.blank()) ? "" : put(argument));
    }
    check(each, enter(each.function() + "(" + String.join(",", references) + ")", each.expected()));
  }

  private static void check(Cases.Case each, Value result) {
    Value core =
        Catalogue.get(each.function())
            .call(
                each.arguments().stream().map(CalcExtensionIT::asCalcHasIt).toArray(Value[]::new));
    if (each.has("error-in-array")) {
      // Calc refuses the whole call before it reaches the add-in.
      assertThat(Cases.cells(result)).hasOnlyElementsOfType(Value.Failure.class);
      return;
    }
    new Cases.Case(each.function(), each.argumentText(), core, 1e-9, each.tags()).check(result);
    if (each.arguments().stream().noneMatch(Value.Flag.class::isInstance)) {
      each.check(result);
    }
  }

  /** Calc's TRUE and FALSE are the numbers 1 and 0. */
  private static Value asCalcHasIt(Value argument) {
    return argument instanceof Value.Flag flag ? Value.of(flag.value() ? 1 : 0) : argument;
  }

  static Stream<String> names() {
    return Catalogue.all().stream().map(WorksheetFunction::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theWizardShowsTheCataloguesHelp(String name) throws Exception {
    WorksheetFunction function = Catalogue.get(name);
    List<Calc.Help> arguments =
        function.parameters().stream()
            .map(
                each ->
                    new Calc.Help(
                        each.name(),
                        (each.optional() ? "" : "Required. ") + each.help(),
                        List.of()))
            .toList();
    assertThat(calc.help(name)).isEqualTo(new Calc.Help(name, function.help(), arguments));
  }

  @Test
  void recalculatesTheExamplesFromScratch() throws Exception {
    for (Book book : Examples.books(Target.CALC).values()) {
      XSSFWorkbook written = Sheets.open(book);
      assertThat(Sheets.cells(written))
          .anyMatch(
              cell ->
                  cell.getCellType() == CellType.FORMULA
                      && cell.getCellFormula().contains(Spelling.CALC.of("")));
      try (XSSFWorkbook computed = calc.recalculate(written)) {
        Sheets.assertSameResults(written, computed);
      }
    }
  }

  @Test
  void aRefusedOrEmptyCellOfARangeIsAnErrorInItsOwnPlace() throws Exception {
    Value column = Literals.value("{66;\"\";-1;66}");
    String heights = put(column);
    String top = "A" + (lastRow + 1);
    Value result = enter("KZ(" + heights + ",1)", column);
    String cells = top + ":A" + lastRow;
    assertThat(Cases.cells(result))
        .map(Value::plain)
        .containsExactly(kz(66).plain(), "#VALUE!", "#NUM!", kz(66).plain());
    assertThat(enter("SUM(" + cells + ")")).isInstanceOf(Value.Failure.class);
  }

  /** Read as a blank, the error would make its strip the unbounded one. */
  @ParameterizedTest
  @ValueSource(strings = {"%s", "IF(1,%s)", "TRANSPOSE(TRANSPOSE(%s))", "CHOOSE(1,%s)"})
  void anErrorInAFetchIsNeverReadAsABlank(String wrapper) throws Exception {
    String fetch = wrapper.formatted(put(Literals.value("{0.01,#N/A;1,0.1}")));
    assertThat(Cases.cells(enter("KZ_MULTI(50," + fetch + ")", Literals.value("{0}"))))
        .singleElement()
        .isInstanceOf(Value.Failure.class);
  }

  @Test
  void aLoneEmptyCellIsZeroUnlessGivenAsARange() throws Exception {
    assertThat(enter("KZ(Z1,1)")).isEqualTo(kz(0));
    assertThat(enter("KZ(Z1:Z1,1)").plain()).isEqualTo("#VALUE!");
    assertThat(enter("KZ(66,1,Z1)").plain()).isEqualTo("#VALUE!");
    assertThat(enter("KZ(66,1,Z1:Z1)")).isEqualTo(kz(66));
  }

  @Test
  void anOrdinaryFormulaShowsTheFirstResultOfARange() throws Exception {
    assertThat(enter("KZ(" + put(Literals.value("{66;40}")) + ",1)")).isEqualTo(kz(66));
  }

  @Test
  void savesCallsAsOurWorkbooksSpellThem() throws Exception {
    try (CalcDocument document = calc.blank()) {
      document.type("A1", "=kz_alpha(B1:B1)");
      try (XSSFWorkbook saved = document.saved()) {
        assertThat(saved.getSheetAt(0).getRow(0).getCell(0).getCellFormula())
            .isEqualToIgnoringCase(Spelling.CALC.of("KZ_ALPHA") + "(B1:B1)");
      }
    }
  }

  private static Value kz(double z) {
    return Catalogue.get("KZ").call(Value.of(z), Value.of(1));
  }

  private static Value enter(String formula) throws Exception {
    return enter(formula, Value.blank());
  }

  /** Enters a formula in unused cells, as an array formula if a grid is expected. */
  private static Value enter(String formula, Value shape) throws Exception {
    String address = "A" + (lastRow + 1);
    if (shape instanceof Value.Grid grid) {
      lastRow += grid.rows();
      return sheet.typeArray(address, grid.rows(), grid.columns(), "=" + formula);
    }
    lastRow++;
    return sheet.type(address, "=" + formula);
  }

  /**
   * Puts a value in unused cells, leaving those of "" empty in a range, and gives the reference.
   */
  private static String put(Value value) throws Exception {
    int top = lastRow;
    if (!(value instanceof Value.Grid grid)) {
      enter(literal(value));
      return "A" + lastRow;
    }
    String address = "";
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        address = new CellReference(top + row, column).formatAsString();
        if (!grid.at(row, column).plain().isEmpty()) {
          sheet.type(address, "=" + literal(grid.at(row, column)));
        }
      }
    }
    lastRow += grid.rows();
    return "A" + (top + 1) + ":" + address;
  }

  private static String literal(Value cell) {
    return cell instanceof Value.Text text
        ? '"' + text.value().replace("\"", "\"\"") + '"'
        : cell.plain();
  }
}
