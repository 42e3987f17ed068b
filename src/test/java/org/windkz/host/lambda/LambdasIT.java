package org.windkz.host.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.windkz.Cases;
import org.windkz.Cases.Case;
import org.windkz.Sheets;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;
import org.windkz.host.lambda.LambdaCalls.Passing;
import org.windkz.host.poi.PoiValues;
import org.windkz.wind.Fetch;
import org.windkz.workbook.Target;
import org.windkz.workbook.books.Examples;

/** The written LAMBDAs, computed by IronCalc. */
class LambdasIT {
  private static final Value REFUSED = new Value.Failure(ErrorCode.VALUE, "");

  private static void check(List<Case> cases, Passing passing) throws Exception {
    List<Value> results = LambdaCalls.results(cases, passing);
    assertThat(results).isNotEmpty();
    SoftAssertions.assertSoftly(
        softly -> {
          for (int i = 0; i < cases.size(); i++) {
            Case each = cases.get(i);
            Value result = each.has("ragged") ? paddedAsInExcel(results.get(i)) : results.get(i);
            boolean refusedText = each.has("text") && result.equals(REFUSED);
            if (!refusedText) {
              softly.check(() -> each.check(result));
            }
          }
        });
  }

  /**
   * Where arrays of different sizes are multiplied, Excel pads with #N/A, IronCalc with #VALUE!.
   */
  private static Value paddedAsInExcel(Value result) {
    Value.Grid grid = (Value.Grid) result;
    return Value.Grid.of(
        grid.rows(),
        grid.columns(),
        (row, column) ->
            grid.at(row, column).equals(REFUSED)
                ? new Value.Failure(ErrorCode.NA, "")
                : grid.at(row, column));
  }

  private static List<Case> calls(String function, Stream<String> arguments) {
    return arguments.map(each -> LambdaCalls.likeTheCatalogue(function, each)).toList();
  }

  @ParameterizedTest
  @EnumSource(Passing.class)
  void theSharedCasesHold(Passing passing) throws Exception {
    check(Cases.all().stream().filter(each -> Lambdas.has(each.function())).toList(), passing);
  }

  @Test
  void randomCallsAgreeWithTheCatalogue() throws Exception {
    List<Case> cases = new RandomCalls(1, 0).ofEachFunction(60);
    assertThat(cases).filteredOn(each -> each.error().isEmpty()).hasSizeGreaterThan(600);
    check(cases, Passing.LITERALS);
  }

  @ParameterizedTest
  @EnumSource(Passing.class)
  void randomBadArgumentsGetTheCataloguesErrors(Passing passing) throws Exception {
    List<Case> cases =
        new RandomCalls(2, 0.3)
            .ofEachFunction(30).stream().filter(each -> !each.argumentText().isEmpty()).toList();
    assertThat(cases).filteredOn(each -> each.error().isPresent()).hasSizeGreaterThan(150);
    check(cases, passing);
  }

  @Test
  void randomFetchesAgreeByBothMethods() throws Exception {
    RandomCalls random = new RandomCalls(3, 0);
    List<String> sites =
        IntStream.range(0, 60).mapToObj(i -> (10 + 5 * i) + "," + random.fetch(3 + i / 4)).toList();
    List<Case> guarded = calls("KZ_MULTI", sites.stream());
    List<Case> stepwise = calls("KZ_MULTI", sites.stream().map(each -> each + ",,\"stepwise\""));
    assertThat(
            IntStream.range(0, sites.size())
                .filter(i -> !guarded.get(i).expected().equals(stepwise.get(i).expected())))
        .as("fetches where the guard governs")
        .hasSizeGreaterThan(10);
    check(Stream.concat(guarded.stream(), stepwise.stream()).toList(), Passing.CELLS);
  }

  @Test
  void aThousandStripsAreComputedAndOneMoreIsRefused() throws Exception {
    RandomCalls random = new RandomCalls(4, 0);
    List<Case> cases =
        calls(
            "KZ_MULTI",
            Stream.of(0, 1).map(more -> "50," + random.fetch(Fetch.MOST_STRIPS + more)));
    assertThat(cases)
        .map(Case::error)
        .containsExactly(Optional.empty(), Optional.of(ErrorCode.NUM));
    check(cases, Passing.CELLS);
  }

  @Test
  void aHeaderIsSkippedOnlyWhereTheCatalogueSkipsIt() throws Exception {
    Stream<String> headers =
        Stream.of(
            "'Terrain','Length'",
            "'z0 (ft)','Length in miles'",
            "'z0 (m)','Length'",
            "'z0','x, KM'",
            "'z0','Length (ft)'",
            "'z0','mi or km'",
            "'z0','feet (ft)'",
            "'z0','from'",
            "'B','Length'",
            "'twon','inf'",
            "'twon','about 2'",
            "'Terrain',''",
            "'','Length'",
            "' -','Length'");
    check(
        calls(
            "KZ_MULTI",
            Stream.concat(
                    headers.flatMap(
                        header ->
                            Stream.of("ft", "m")
                                .map(
                                    units ->
                                        "50,{" + header + ";1,0.1;0.01,'inf'},'" + units + "'")),
                    Stream.of(
                        "50,{'Terrain','Length'}",
                        "50,{1;'inf'}",
                        "50,{1,'inf';0.1,1},{'ft','m'},{'guarded';'x'}"))
                .map(each -> each.replace('\'', '"'))),
        Passing.CELLS);
  }

  @Test
  void anEmptyCellInARangeIsNeverZero() throws Exception {
    List<Case> cases =
        new ArrayList<>(calls("KZ", Stream.of("{20,,66},1", "20,0.3,{\"m\",,\"ft\"}")));
    cases.addAll(
        calls("KZ_MULTI", Stream.of("50,{0.01,;,;1,0.1;,}", "50,{0.01,;,0.1}", "50,{0.01,;1,}")));
    check(cases, Passing.CELLS);
  }

  @Test
  void everyDayOfAYearIsReadAsTheCatalogueReadsIt() throws Exception {
    check(
        calls(
            "KZ_ASCE",
            Stream.concat(
                    IntStream.range(46023, 46023 + 365).mapToObj(Integer::toString),
                    Stream.of("46213.5", "2016.5", "\"7\u201316\""))
                .map(edition -> "15,\"B\"," + edition + ",,\"cladding\"")),
        Passing.LITERALS);
  }

  @Test
  void theTemplateRecalculatesToItsStoredResults() throws Exception {
    recalculate(LambdaCalls.template());
  }

  @Test
  void theExamplesRecalculateToTheirStoredResults() throws Exception {
    recalculate(Sheets.copy(Examples.books(Target.LAMBDA).get("summary.xlsx").finish()));
  }

  /**
   * Computes each formula that calls a LAMBDA. The others keep their stored results, as IronCalc
   * gets SUMPRODUCT(--(...)) wrong.
   */
  private static void recalculate(XSSFWorkbook book) throws Exception {
    IronCalc calc = new IronCalc(book);
    List<Cell> calls = new ArrayList<>();
    for (Sheet sheet : book) {
      calc.sheet(sheet.getSheetName());
      for (Cell cell : Sheets.cells(sheet).toList()) {
        if (cell.getCellType() == CellType.FORMULA
            && cell.getCellFormula().matches("(?s).*\\b(KZ|DELTAK|Z0_)\\w*\\(.*")) {
          calc.formula(cell.getRowIndex(), cell.getColumnIndex(), cell.getCellFormula());
          calc.read(cell.getRowIndex(), cell.getColumnIndex());
          calls.add(cell);
        } else {
          calc.value(cell.getRowIndex(), cell.getColumnIndex(), PoiValues.stored(cell));
        }
      }
    }
    List<Value> results = calc.evaluate();
    assertThat(calls).hasSizeGreaterThan(10);
    for (int i = 0; i < calls.size(); i++) {
      Cell cell = calls.get(i);
      new Case(
              cell.getSheet().getSheetName(),
              cell.getCellFormula(),
              PoiValues.stored(cell),
              1e-9,
              Set.of())
          .check(results.get(i));
    }
  }
}
