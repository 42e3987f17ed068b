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
import org.windkz.Calc;
import org.windkz.CalcDocument;
import org.windkz.Cases;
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

  @Test
  void probe() throws Exception {
    try (CalcDocument d = calc.blank()) {
      d.type("A1", "20");
      d.type("A3", "=1/0");
      d.type("A4", "66");
      d.type("A5", "40");
      d.type("B1", "0.01");
      d.type("B2", "1");
      d.type("C2", "0.1");
      d.type("D1", "7-10");
      d.type("D2", "=\"\"");
      int r = 20;
      for (String f :
          List.of(
              "KZ(A2,1)",
              "KZ(A2:A2,1)",
              "KZ(A2&\"\",1)",
              "KZ(A1&\"\",1)",
              "KZ(D2,1)",
              "KZ(66,1,A2)",
              "KZ(66,A2)",
              "KZ(A3,1)",
              "KZ(A1:A2,1)",
              "KZ(A1:A4,1)",
              "KZ(A1:A4*1,1)",
              "KZ(A1:A2*1,1)",
              "KZ(IF(1,A1:A4),1)",
              "KZ(TRUE,1)",
              "KZ_MULTI(50,B1:C2)",
              "KZ_MULTI(50,B:C)",
              "KZ_MULTI(50,B1:C2*1)",
              "KZ({20,#N/A,66},1)",
              "KZ_ASCE(30,\"C\",D1)",
              "KZ(1,1,,5)",
              "KZ()",
              "KZ_TRANSITION(66,0.066,1,A2)",
              "WIND_EXPLAIN(\"KZ\",A3,1)",
              "IFERROR(KZ(-1,1),7)")) {
        Value one = d.type("F" + r, "=" + f);
        System.out.println(
            "P "
                + f
                + " -> "
                + one
                + " | "
                + Cases.cells(d.typeArray("H" + r, 4, 1, "=" + f)).stream()
                    .map(v -> v instanceof Value.Failure x ? x.reason() : v.plain())
                    .toList());
        r += 5;
      }
      System.out.println("P " + d.type("F5", "=KZ(A4:A5,1)") + d.value("D1"));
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
    each.check(result);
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
      XSSFWorkbook written = book.finish();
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
      enter(literal(value), value);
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
