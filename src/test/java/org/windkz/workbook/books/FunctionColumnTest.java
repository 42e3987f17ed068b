package org.windkz.workbook.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windkz.Sheets;
import org.windkz.host.poi.PoiFunctions;
import org.windkz.wind.Edition;
import org.windkz.wind.Units;
import org.windkz.workbook.Book;
import org.windkz.workbook.Target;

/** A filled template that calls our functions must find that they agree with its own formulas. */
class FunctionColumnTest {
  private static final Map<String, Book> BOOKS = Templates.books(Target.EXCEL);

  @ParameterizedTest
  @CsvSource({"ASCE_7_05,FEET", "ASCE_7_22,METRES"})
  void uniformTerrain(Edition edition, Units units) {
    Project project = Project.of(edition, units, 8);
    assertAgrees(
        filled(
            "uniform-terrain",
            "By exposure",
            project.with("Exposure", "B", "Procedure", "cladding")),
        3);
    assertAgrees(
        filled("uniform-terrain", "By roughness", project.with("Ground upwind", "rough")), 6);
  }

  @ParameterizedTest
  @CsvSource({"ASCE_7_10,FEET", "ASCE_7_16,METRES"})
  void oneChange(Edition edition, Units units) {
    Sheet sheet =
        filled(
            "one-change",
            "One change",
            Project.of(edition, units, 40)
                .with(
                    "Ground upwind of the change",
                    "D",
                    "Ground from the change to the site",
                    "B",
                    "x",
                    1500));
    Sheets.type(Sheets.at(sheet, "x", "Unit"), "ft");
    assertAgrees(sheet, 15);
  }

  @ParameterizedTest
  @CsvSource({"larger,,", "stepwise,,", "larger,0.6,0.1"})
  void severalChanges(String method, Double shareB, Double shareD) {
    Sheet sheet =
        filled(
            "several-changes",
            "Several changes",
            Project.of(Edition.ASCE_7_16, Units.FEET, 25)
                .with("Method for several changes", method));
    List<String> headings =
        List.of("Terrain: a name, or z0 in ft", "Length", "Unit", "Share of B", "Share of D");
    Object[][] rows = {{"D"}, {"C", 30, "ft"}, {"D", 0.5, "mi"}, {0.4, 100, "m", shareB, shareD}};
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        Sheets.type(Sheets.inTable(sheet, "Strips,", headings.get(column), row), rows[row][column]);
      }
    }
    assertAgrees(sheet, 6);
  }

  @ParameterizedTest
  @CsvSource({"LTS,ft", "LRFDLTS,m"})
  void aashto(String specification, String units) {
    Sheet sheet =
        filled(
            "aashto-support",
            "AASHTO support",
            Trials.inputs("Units", units, "Specification", specification));
    Sheets.type(Sheets.inTable(sheet, "Height and exposure factor", "Height z, ft", 0), 4);
    Sheets.type(Sheets.inTable(sheet, "Height and exposure factor", "Height z, ft", 3), 45);
    assertAgrees(sheet, 2);
  }

  private static Sheet filled(String book, String name, Map<String, Object> inputs) {
    Sheet sheet = Sheets.open(BOOKS.get(book + ".xlsx")).getSheet(name);
    inputs.forEach((label, content) -> Sheets.type(Sheets.value(sheet, label), content));
    return sheet;
  }

  private static void assertAgrees(Sheet sheet, int calls) {
    PoiFunctions.register(sheet.getWorkbook());
    sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
    int verdicts = Sheets.find(sheet, "Verdict").getColumnIndex();
    assertThat(Sheets.texts(sheet)).doesNotContain("DIFFERS", "NOT RUN");
    assertThat(
            Sheets.cells(sheet)
                .filter(cell -> cell.getColumnIndex() == verdicts)
                .map(Sheets::text)
                .filter("OK"::equals))
        .hasSize(calls);
  }
}
