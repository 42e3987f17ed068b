package org.windkz.workbook.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.LibreOffice;
import org.windkz.Sheets;
import org.windkz.function.Catalogue;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;
import org.windkz.function.WorksheetFunction;
import org.windkz.host.poi.PoiValues;

class SelfTestIT {
  private final XSSFWorkbook book = Sheets.open(SelfTest.make());

  @Test
  void noPassIsStored() {
    assertThat(Sheets.texts(book.getSheetAt(0))).doesNotContain("PASS", "OK").contains("NOT RUN");
    assertThat(book.getForceFormulaRecalculation()).isTrue();
  }

  @Test
  void everyCheckPassesInAHostThatBehaves() {
    List<String> texts = in(argument -> argument, result -> result);
    assertThat(verdicts(texts)).containsExactly("PASS", "OK");
    assertThat(texts).doesNotContain("FAIL", "DIFFERS");
    assertThat(texts).containsAll(Catalogue.all().stream().map(WorksheetFunction::name).toList());
  }

  @Test
  void theNumbersPassWhereOurGuessesAboutJinxAreWrong() {
    Value refused = new Value.Failure(ErrorCode.VALUE, "");
    List<String> texts =
        in(
            argument ->
                argument instanceof Value.Grid grid && grid.columns() == 1 ? refused : argument,
            result -> result instanceof Value.Failure ? refused : result);
    assertThat(verdicts(texts)).containsExactly("PASS", "DIFFERS");
    assertThat(texts).contains("Give one cell at a time.", "Expect another error code.");
  }

  @Test
  void aBlankThatArrivesAsZeroFails() {
    List<String> texts =
        in(argument -> argument.isBlank() ? Value.of(0) : argument, result -> result);
    assertThat(verdicts(texts)).startsWith("FAIL");
    assertThat(texts).contains("A blank is read as 0. Do not use the add-in.");
  }

  @Test
  void aBlankInARangeThatArrivesAsZeroFails() {
    UnaryOperator<Value> zeroed =
        argument ->
            argument instanceof Value.Grid grid
                ? Value.Grid.of(
                    grid.rows(),
                    grid.columns(),
                    (row, column) ->
                        grid.at(row, column).isBlank() ? Value.of(0) : grid.at(row, column))
                : argument;
    assertThat(verdicts(in(zeroed, result -> result))).startsWith("FAIL");
  }

  @Test
  void aWrongNumberFails() {
    assertThat(
            verdicts(
                in(
                    argument -> argument,
                    result ->
                        result instanceof Value.Num kz ? Value.of(kz.value() * 1.000001) : result)))
        .startsWith("FAIL");
  }

  @Test
  void everyCheckFailsWithoutTheAddIn(@TempDir Path scratch) throws Exception {
    List<String> texts =
        Sheets.texts(LibreOffice.recalculate(List.of(book), scratch).get(0).getSheetAt(0));
    assertThat(texts).doesNotContain("PASS", "OK").contains("FAIL", "Load the add-in.");
  }

  /** The sheet's texts in a host that may change each argument and each result. */
  private List<String> in(UnaryOperator<Value> arriving, UnaryOperator<Value> leaving) {
    book.addToolPack(
        name ->
            Catalogue.find(name.replaceFirst("(?i)^_xll\\.", ""))
                .<FreeRefFunction>map(
                    function ->
                        (arguments, cell) -> {
                          Value result =
                              function.call(
                                  Stream.of(arguments)
                                      .map(PoiValues::read)
                                      .map(arriving)
                                      .toArray(Value[]::new));
                          return PoiValues.write(
                              leaving.apply(result), cell.getRowIndex(), cell.getColumnIndex());
                        })
                .orElse(null));
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    return Sheets.texts(book.getSheetAt(0));
  }

  private static List<String> verdicts(List<String> texts) {
    return texts.stream()
        .filter(List.of("PASS", "FAIL", "OK", "DIFFERS")::contains)
        .limit(2)
        .toList();
  }
}
