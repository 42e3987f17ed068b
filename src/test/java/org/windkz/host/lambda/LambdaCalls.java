package org.windkz.host.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.Cases;
import org.windkz.Literals;
import org.windkz.Sheets;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.workbook.Target;
import org.windkz.workbook.books.Templates;

/** Puts calls to the LAMBDAs, as they are read back from the written template, through IronCalc. */
final class LambdaCalls {
  /** More rows and columns than any result has. */
  private static final int SPILL = 5;

  /** How the arguments reach a function. */
  enum Passing {
    LITERALS,
    CELLS
  }

  private LambdaCalls() {}

  /** The template, written and opened again. */
  static XSSFWorkbook template() {
    return Sheets.open(Templates.books(Target.PLAIN).get("windkz-lambda.xlsx"));
  }

  /** A case that expects what the catalogue gives. */
  static Cases.Case likeTheCatalogue(String function, String arguments) {
    Value expected = Catalogue.get(function).call(Literals.list(arguments).toArray(Value[]::new));
    return new Cases.Case(function, arguments, expected, 1e-9, Set.of());
  }

  /** Fails unless each case gives its expected result, in a workbook of the given locale. */
  static void check(List<Cases.Case> cases, Passing passing, String locale)
      throws IOException, InterruptedException {
    List<Value> results = results(cases, passing, locale);
    assertThat(results).isNotEmpty();
    assertAll(
        IntStream.range(0, cases.size()).mapToObj(i -> () -> cases.get(i).check(results.get(i))));
  }

  private static List<Value> results(List<Cases.Case> cases, Passing passing, String locale)
      throws IOException, InterruptedException {
    IronCalc calc = new IronCalc(template());
    calc.sheet("Calls");
    int top = 0;
    for (Cases.Case each : cases) {
      calc.formula(
          top, 0, passing == Passing.LITERALS ? each.formula() : byReference(calc, top, each));
      for (int i = 0; i < SPILL * SPILL; i++) {
        calc.read(top + i / SPILL, i % SPILL);
      }
      top += SPILL + each.arguments().stream().mapToInt(value -> Cases.cells(value).size()).sum();
    }
    List<Value> cells = calc.evaluate(locale);
    return IntStream.range(0, cases.size())
        .mapToObj(i -> spill(cells.subList(i * SPILL * SPILL, (i + 1) * SPILL * SPILL)))
        .toList();
  }

  private static String byReference(IronCalc calc, int top, Cases.Case call) {
    List<String> references = new ArrayList<>();
    int left = SPILL;
    for (Value argument : call.arguments()) {
      List<Value> cells = Cases.cells(argument);
      int width = argument instanceof Value.Grid grid ? grid.columns() : 1;
      for (int i = 0; i < cells.size(); i++) {
        calc.value(top + i / width, left + i % width, cells.get(i));
      }
      references.add(
          new CellRangeAddress(top, top + cells.size() / width - 1, left, left + width - 1)
              .formatAsString());
      left += width;
    }
    return call.function() + "(" + String.join(",", references) + ")";
  }

  private static Value spill(List<Value> block) {
    int rows = (int) IntStream.range(0, SPILL).filter(i -> !block.get(i * SPILL).isBlank()).count();
    int columns = (int) block.stream().limit(SPILL).filter(cell -> !cell.isBlank()).count();
    return rows * columns == 1
        ? block.get(0)
        : Value.Grid.of(rows, columns, (row, column) -> block.get(row * SPILL + column));
  }
}
