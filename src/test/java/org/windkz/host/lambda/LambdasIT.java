package org.windkz.host.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windkz.Cases;
import org.windkz.Cases.Case;
import org.windkz.Literals;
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
  private static void check(List<Case> cases, Passing passing) throws Exception {
    LambdaCalls.check(cases, passing, "en");
  }

  private static List<Case> calls(String function, Stream<String> arguments) {
    return arguments.map(each -> LambdaCalls.likeTheCatalogue(function, each)).toList();
  }

  @ParameterizedTest
  @EnumSource(Passing.class)
  void theSharedCasesHold(Passing passing) throws Exception {
    check(
        Cases.all().stream()
            .filter(each -> !Exceptions.MISSING.contains(each.function()))
            .map(Exceptions::applyTo)
            .toList(),
        passing);
  }

  @Test
  void theInstallPageHasATrueFirstCheckAndNamesWhatIsMissing() throws Exception {
    String page = Files.readString(Path.of("docs", "install-lambda.md"));
    assertThat(page).contains(Exceptions.MISSING);
    List<Case> cases =
        Pattern.compile("(?m)^\\| `=(\\w+)\\((.*)\\)` \\| ([\\d.]+|[BCD]) \\|$")
            .matcher(page)
            .results()
            .map(
                row ->
                    new Case(
                        row.group(1),
                        row.group(2),
                        Literals.value(row.group(3).replaceAll("[BCD]", "\"$0\"")),
                        5e-6,
                        Set.of()))
            .toList();
    assertThat(cases).hasSizeGreaterThan(5);
    check(cases, Passing.LITERALS);
  }

  @Test
  void randomCallsAgreeWithTheCatalogue() throws Exception {
    List<Case> cases = new RandomCalls(1, 0).ofEachFunction(50);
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
  void randomFetchesAgreeByEachMethod() throws Exception {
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
    List<Case> weighted = calls("KZ_MULTI", sites.stream().map(each -> each + ",,\"weighted\""));
    check(Stream.of(guarded, stepwise, weighted).flatMap(List::stream).toList(), Passing.CELLS);
  }

  @Test
  void patchyGroundGetsTheCataloguesLetterAndDesignValue() throws Exception {
    RandomCalls random = new RandomCalls(5, 0);
    List<String> sites =
        IntStream.range(0, 300).mapToObj(i -> (10 + 15 * (i % 4)) + "," + random.patchy()).toList();
    List<Case> letters = calls("WIND_EXPOSURE", sites.stream());
    for (String letter : List.of("B", "C", "D")) {
      assertThat(letters)
          .filteredOn(each -> each.expected().plain().equals(letter))
          .hasSizeGreaterThan(30);
    }
    List<Case> values = calls("KZ_DESIGN", sites.stream().limit(100).map(each -> each + ",2022"));
    check(Stream.concat(letters.stream(), values.stream()).toList(), Passing.LITERALS);
  }

  /** In German a comma is the decimal mark, and a point groups thousands. */
  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void textIsReadAsTheCatalogueReadsItInAnyLocale(String locale) throws Exception {
    RandomCalls random = new RandomCalls(6, 0);
    List<Case> cases = new ArrayList<>(calls("KE", Stream.generate(random::lengthText).limit(500)));
    assertThat(cases).filteredOn(each -> each.error().isEmpty()).hasSizeBetween(150, 400);
    cases.addAll(
        calls(
            "QZ",
            Stream.of("62.5 m/s", "62,5 m/s", "1,400 mph", "140 ft", "mph")
                .map(speed -> "1,\"" + speed + "\",2016")));
    LambdaCalls.check(cases, Passing.LITERALS, locale);
  }

  @Test
  void aThousandStripsAreComputedAndOneMoreIsRefused() throws Exception {
    RandomCalls random = new RandomCalls(4, 0);
    List<Case> cases =
        calls(
            "KZ_MULTI",
            Stream.of(
                "50," + random.fetch(200),
                "50," + random.fetch(Fetch.MOST_STRIPS) + ",,\"weighted\"",
                "50," + random.fetch(Fetch.MOST_STRIPS + 1)));
    assertThat(cases)
        .map(Case::error)
        .containsExactly(Optional.empty(), Optional.empty(), Optional.of(ErrorCode.NUM));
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
                        "50,{'z0','x','B','D';1,0.1,1,0;0.01,'inf','',''}",
                        "50,{'z0','x','Share of D','';1,0.1,1,0;0.01,'inf','',''}",
                        "50,{'z0','x',3,'%b';1,0.1,1,0;0.01,'inf','',''}",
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
    recalculate(Sheets.open(Examples.books(Target.LAMBDA).get("summary.xlsx")));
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
            && cell.getCellFormula().matches("(?s).*\\b(KZ|DELTAK|Z0_|WIND_|KE|QZ)\\w*\\(.*")) {
          calc.formula(cell.getRowIndex(), cell.getColumnIndex(), cell.getCellFormula());
          calc.read(cell.getRowIndex(), cell.getColumnIndex());
          calls.add(cell);
        } else {
          calc.value(cell.getRowIndex(), cell.getColumnIndex(), PoiValues.stored(cell));
        }
      }
    }
    List<Value> results = calc.evaluate("en");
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
