package org.windkz.workbook.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windkz.Sheets;
import org.windkz.cli.Cli;

/**
 * The unit of the distance in the blank table of hand results. The case is the commentary's Example
 * 1, whose Kz by hand is 1.126 at 100 ft from the change, 0.970 at 0.37 mi and 0.822 at 100 mi.
 */
class HandTableTest {
  private static final Path TEMPLATE = Path.of("templates/hand-calcs.xlsx");
  private static final Path OF_FIRST_RELEASE =
      Path.of("src/test/resources/org/windkz/release-1.0.0/plain/hand-calcs.xlsx");

  @TempDir private Path folder;

  private static Cell cell(XSSFWorkbook book, String heading) {
    Cell head = Sheets.find(book.getSheetAt(0), heading);
    return head.getSheet().getRow(head.getRowIndex() + 1).getCell(head.getColumnIndex());
  }

  private static Object typed(String text) {
    return text.contains(" ") ? text : Double.valueOf(text);
  }

  private Cli check(Path template, String distance, String x, double hand) throws IOException {
    XSSFWorkbook book = Sheets.open(template);
    Map.of("Units", "ft", "z", 66, "Exposure or z0", "B", "Upwind", "C", "Hand Kz", hand)
        .forEach((heading, value) -> Sheets.type(cell(book, heading), value));
    Sheets.type(cell(book, distance), typed(x));
    return Cli.run(
        "check", Files.write(folder.resolve("filled.xlsx"), Sheets.bytes(book)).toString());
  }

  @Test
  void aHundredFeetDoNotPassAsAHundredMiles() throws IOException {
    Cli run = check(TEMPLATE, "x (ft)", "100", 0.82);
    assertThat(run.out()).contains("LOW", "computed 1.126");
    assertThat(run.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"1954", "0.37 mi", "600 m", "0.6 km"})
  void aDistanceIsInFeetOrInItsOwnUnit(String x) throws IOException {
    Cli run = check(TEMPLATE, "x (ft)", x, 0.97);
    assertThat(run.out()).contains("1 checked, 0 unsafe (1 OK");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theFirstReleasesTableStillTakesMiles() throws IOException {
    assertThat(check(OF_FIRST_RELEASE, "x", "0.37", 0.97).out())
        .contains("OK       Eave: Kz by hand 0.97, computed 0.970");
  }

  @ParameterizedTest
  @CsvSource({
    "ft, 100, true",
    "ft, 0.37, false",
    "ft, 5 ft, true",
    "m, 450, false",
    "m, 450 m, true"
  })
  void theCellAsksForAUnitWhereFeetAreUnlikely(String units, String x, boolean taken)
      throws IOException {
    XSSFWorkbook book = Sheets.open(TEMPLATE);
    Cell distance = cell(book, "x (ft)");
    Sheets.type(cell(book, "Units"), units);
    Sheets.type(distance, typed(x));
    Sheet sheet = distance.getSheet();
    DataValidation rule =
        sheet.getDataValidations().stream()
            .filter(each -> each.getRegions().getCellRangeAddress(0).isInRange(distance))
            .findFirst()
            .orElseThrow();
    assertThat(rule.getShowErrorBox()).isTrue();
    Cell trial = cell(book, "Case");
    trial.setCellFormula(rule.getValidationConstraint().getFormula1());
    assertThat(book.getCreationHelper().createFormulaEvaluator().evaluate(trial).getBooleanValue())
        .isEqualTo(taken);
  }
}
