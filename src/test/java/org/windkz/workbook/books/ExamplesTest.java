package org.windkz.workbook.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windkz.Sheets;
import org.windkz.workbook.Target;

class ExamplesTest {
  private static XSSFWorkbook summary(Target target) {
    return Sheets.open(Examples.books(target).get("summary.xlsx"));
  }

  private static final XSSFWorkbook PLAIN = summary(Target.PLAIN);
  private static final XSSFWorkbook EXCEL = summary(Target.EXCEL);

  @ParameterizedTest
  @CsvSource({
    "Example 1 ft,Kzd,0.82204",
    "Example 1 ft,F,0.35903",
    "Example 1 ft,ΔK,0.14793",
    "Example 1 ft,Kz at the site,0.96997",
    "Example 1 SI,Kz at the site,0.96938"
  })
  void exampleOneStoresTheRightValues(String sheet, String label, double expected) {
    assertThat(Sheets.number(Sheets.value(PLAIN.getSheet(sheet), label)))
        .isCloseTo(expected, within(5e-6));
  }

  @Test
  void theWaterwayStoresEachStation() {
    double[] expected = {0.8927, 1.1098, 1.0652};
    for (int i = 0; i < expected.length; i++) {
      assertThat(
              Sheets.number(
                  Sheets.inTable(
                      PLAIN.getSheet("Coastal waterway"), "The stations (", "Kz", i + 1)))
          .isCloseTo(expected[i], within(5e-5));
    }
    assertThat(Sheets.texts(PLAIN.getSheet("Coastal waterway"))).doesNotContain("Printed");
  }

  @Test
  void theWaterwayTakesTheLargerMethodAndShowsTheRule() {
    Sheet sheet = PLAIN.getSheet("Coastal waterway");
    assertThat(Sheets.texts(sheet))
        .contains("max(stations; weighted sum) = max(1.065; 1.036)", "◄ 2 mi ►");
    assertThat(Trials.answer(sheet)).containsSubsequence("Kz = 1.065", "Exposure D and Kz = 1.270");
  }

  @ParameterizedTest
  @CsvSource({
    "Example 1 ft,17",
    "Example 1 SI,17",
    "Coastal waterway,20",
    "Parent model,40",
    "Lettau ft,2",
    "Survey,5",
    "AASHTO LTS,2",
    "ASCE 7-05 to 7-16,3",
    "ASCE 7-22,3"
  })
  void theNumbersShownGiveTheValuesBesideThem(String sheet, int equations) {
    assertThat(Checker.rework(PLAIN.getSheet(sheet))).isGreaterThanOrEqualTo(equations);
  }

  @Test
  void theParentModelSaysHowLowExampleOneRuns() {
    assertThat(Trials.answer(PLAIN.getSheet("Parent model")))
        .contains("Kz = 0.970 and its parent model 1.149", "16 % lower", "no design value");
  }

  @Test
  void theSurveyCountsOnlyAShareOfItsTrees() {
    double heights = 30 * 16 + 12 * 26 + 25 * 40 + 35 * 35;
    double areas = 30 * 700 + 12 * 1100 + 25 * 500 * 0.5 + 35 * 800 * 0.15;
    assertThat(Sheets.number(Sheets.value(PLAIN.getSheet("Survey"), "z0")))
        .isCloseTo(0.5 * heights / 102 * areas / 500_000, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "Example 1 ft,8,4,MISPRINT",
    "Example 1 SI,7,4,MISPRINT",
    "Lettau ft,1,0,OK",
    "Lettau SI,1,0,OK",
    "AASHTO LTS,42,0,OK",
    "ASCE 7-22,0,0,NEAR"
  })
  void theSummaryCountsTheVerdicts(String example, int ok, int misprints, String verdict) {
    Sheet sheet = PLAIN.getSheet("Summary");
    assertThat(Sheets.across(sheet, example).get(0)).isEqualTo(ok);
    assertThat(Sheets.across(sheet, example).get(2)).isEqualTo(misprints);
    assertThat(Sheets.text(Sheets.find(sheet, example).getRow().getCell(13))).isEqualTo(verdict);
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void nothingDiffersAndNoCellIsAnError(Target target) {
    XSSFWorkbook book = summary(target);
    book.removeSheetAt(book.getSheetIndex("Summary"));
    assertThat(Sheets.cells(book).map(Sheets::text))
        .doesNotContain("DIFFERS", "NOT RUN")
        .noneMatch(text -> text.startsWith("#"));
  }

  @Test
  void aWrongPrintedValueIsCaught() {
    XSSFWorkbook book = Sheets.copy(PLAIN);
    Sheet sheet = book.getSheet("Example 1 ft");
    Sheets.type(Sheets.at(sheet, "Kzu", "Printed"), 1.17);
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    assertThat(Sheets.text(Sheets.at(sheet, "Kzu", "Verdict"))).isEqualTo("DIFFERS");
    assertThat(
            Sheets.text(Sheets.find(book.getSheet("Summary"), "Example 1 ft").getRow().getCell(13)))
        .isEqualTo("DIFFERS");
  }

  @Test
  void onlyTheExcelBookCallsOurFunctions() {
    assertThat(formulas(PLAIN)).noneMatch(formula -> formula.matches(".*(KZ|DELTAK|Z0_|WIND_).*"));
    assertThat(formulas(EXCEL))
        .anyMatch(formula -> formula.contains("_xll.KZ_TRANSITION("))
        .anyMatch(formula -> formula.contains("_xll.Z0_SURVEY("));
    assertThat(EXCEL.getAllNames()).allMatch(name -> name.getNameName().startsWith("_xlnm.Print_"));
  }

  @Test
  void theWorkingIsStoredAsASpill() throws Exception {
    XSSFSheet sheet = EXCEL.getSheet("Example 1 ft working");
    assertThat(((XSSFCell) Sheets.find(sheet, "Symbol")).getCTCell().getCm()).isEqualTo(1);
    assertThat(
            EXCEL.getPackage().containPart(PackagingURIHelper.createPartName("/xl/metadata.xml")))
        .isTrue();
    assertThat(Sheets.number(Sheets.value(sheet, "Result"))).isCloseTo(0.96997, within(5e-6));
  }

  @Test
  void everySheetHasATitleBlockAndPrintsOnePageWide() {
    for (Sheet sheet : EXCEL) {
      if (EXCEL.isSheetHidden(EXCEL.getSheetIndex(sheet))) {
        continue;
      }
      assertThat(Sheets.texts(sheet))
          .contains("Project", "By", "Checked", "Date", "Standard", "Version");
      assertThat(sheet.getFitToPage()).isTrue();
      assertThat(sheet.getPrintSetup().getFitWidth()).isEqualTo((short) 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Example 1 ft", "Example 1 SI", "Coastal waterway"})
  void chartsHaveTitledAxesAndInputsHaveValidation(String name) {
    XSSFSheet sheet = PLAIN.getSheet(name);
    XSSFChart chart = sheet.getDrawingPatriarch().getCharts().get(0);
    assertThat(chart.getCTChart().getPlotArea().getValAxList())
        .hasSize(2)
        .allMatch(axis -> axis.isSetTitle());
    assertThat(sheet.getDataValidations()).hasSizeGreaterThanOrEqualTo(4);
  }

  private static List<String> formulas(Workbook book) {
    return Sheets.cells(book)
        .filter(cell -> cell.getCellType() == CellType.FORMULA)
        .map(Cell::getCellFormula)
        .toList();
  }
}
