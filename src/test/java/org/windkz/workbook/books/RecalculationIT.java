package org.windkz.workbook.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.windkz.workbook.books.Trials.answer;
import static org.windkz.workbook.books.Trials.assertValue;
import static org.windkz.workbook.books.Trials.inputs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.Sheets;
import org.windkz.wind.Aashto;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.Fetch;
import org.windkz.wind.KzTable;
import org.windkz.wind.Length;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Lettau;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Procedure;
import org.windkz.wind.Roughness;
import org.windkz.wind.Strip;
import org.windkz.wind.Units;
import org.windkz.wind.Working;

/** LibreOffice, computing the examples and the simpler templates from scratch, against the Java. */
class RecalculationIT {
  private static final String SUPPORT = "Height and exposure factor";

  private final Trials trials = new Trials();

  @TestFactory
  Stream<DynamicTest> libreOfficeAgreesWithTheJava(@TempDir Path scratch) throws Exception {
    trials.fill(
        "summary",
        "Summary",
        Map.of(),
        sheet -> Sheets.assertSameResults(Trials.book("summary"), sheet.getWorkbook()));
    exampleOne();
    byExposure();
    byRoughness();
    aashto();
    survey();
    return trials.run(scratch, Locale.US);
  }

  @TestFactory
  Stream<DynamicTest> theNumbersShownFollowADecimalComma(@TempDir Path scratch) throws Exception {
    trials.fill(
        "summary",
        "Example 1 ft",
        Map.of(),
        sheet -> {
          assertThat(Sheets.texts(sheet))
              .contains("2,01 × (z / zg)^(2 / α) = 2,01 × (66 / 906,3)^(2 / 9,503)");
          assertThat(answer(sheet)).contains("Kz = 0,970");
          sheet.getWorkbook().forEach(Checker::rework);
          Sheets.assertSameResults(
              withPoints(Sheets.copy(Trials.book("summary"))), withPoints(sheet.getWorkbook()));
        });
    Project project = Project.of(Edition.ASCE_7_16, Units.METRES, 12.5);
    PowerLaw law = Edition.ASCE_7_16.profile(Exposure.C, Units.METRES);
    project.typeHeights(
        trials.fill(
            "uniform-terrain",
            "By exposure",
            project.with("Exposure", "C"),
            sheet -> {
              project.assertColumns(sheet, "Kz", "qz", law::kz);
              assertThat(Sheets.texts(sheet))
                  .contains("qz = 0,613 × 1,049 × 1,2 × 0,85 × 0,867 × 51²");
            }));
    support(
        Units.FEET,
        Aashto.LTS,
        "table",
        z -> z > 328.1 ? Aashto.LTS.profile(Units.FEET).kz(z) : Aashto.table(Units.FEET).kz(z));
    return trials.run(scratch, Locale.GERMANY);
  }

  /** Gives every live text one sign for the decimal and the thousands' separator. */
  private static Workbook withPoints(Workbook book) {
    Sheets.cells(book)
        .filter(
            cell ->
                cell.getCellType() == CellType.FORMULA
                    && cell.getCachedFormulaResultType() == CellType.STRING)
        .forEach(cell -> cell.setCellValue(Sheets.text(cell).replace(',', '.')));
    return book;
  }

  private void exampleOne() {
    trials.fill(
        "example-1",
        "Example 1 ft",
        inputs("z", 300, "x", 0.01),
        sheet -> {
          assertThat(Sheets.number(Sheets.value(sheet, "ΔK"))).isCloseTo(0.29389, within(5e-6));
          assertThat(Sheets.texts(sheet))
              .contains("N/A")
              .doesNotContain("MISPRINT")
              .anyMatch(text -> text.endsWith("so the cap governs"))
              .anyMatch(text -> text.startsWith("No: an input was changed"));
          assertThat(Sheets.texts(sheet.getWorkbook().getSheet("Example 1 SI")))
              .contains("MISPRINT");
        });
  }

  private void byExposure() {
    int i = 0;
    for (Edition edition : Edition.values()) {
      for (Procedure procedure : Procedure.values()) {
        Units units = List.of(Units.values()).get(i % 2);
        Exposure exposure =
            procedure == Procedure.DIRECTIONAL
                ? List.of(Exposure.values()).get(i / 3 % 3)
                : Exposure.B;
        double z =
            procedure == Procedure.DIRECTIONAL
                ? List.of(2.0, 152.4, 133.0, 900.0).get(i / 3)
                : 5 + i / 4.0;
        i++;
        Project project = Project.of(edition, units, z);
        PowerLaw law = edition.profile(exposure, units, procedure);
        KzTable table = edition.table(exposure, units, procedure);
        project.typeHeights(
            trials.fill(
                "uniform-terrain",
                "By exposure",
                project.with("Exposure", exposure.name(), "Procedure", procedure.label()),
                sheet -> {
                  assertValue(sheet, "By the formula", law.kz(z));
                  project.assertColumns(sheet, "Kz", "qz", law::kz);
                  if (z > table.top()) {
                    assertThat(Sheets.text(Sheets.value(sheet, "By the printed table")))
                        .isEqualTo("none");
                  } else {
                    assertValue(sheet, "By the printed table", table.kz(z));
                  }
                }));
      }
    }
    trials.fill(
        "uniform-terrain",
        "By exposure",
        inputs("z", 30, "Exposure", "C", "Edition", "ASCE 7-16"),
        sheet -> {
          assertThat(answer(sheet)).startsWith("Exposure C, at z = 30 ft: Kz = 0.982. ");
          assertThat(Sheets.texts(sheet))
              .doesNotContain("Velocity pressure", "Ground elevation factor");
        });
    trials.refused(
        "uniform-terrain",
        "By exposure",
        inputs("z", 30, "Exposure", "A", "Edition", "ASCE 7-16"),
        "Exposure needs one of",
        "By the formula");
  }

  private void byRoughness() {
    Map.of("Very rough", 0.5 / 0.3048, "D", 0.016, "C", 0.066)
        .forEach(
            (name, z0) -> {
              Roughness ground = Roughness.of(z0, Units.FEET);
              Project project = Project.of(Edition.ASCE_7_22, Units.FEET, 40);
              project.typeHeights(
                  trials.fill(
                      "uniform-terrain",
                      "By roughness",
                      project.with("Ground upwind", name),
                      sheet -> {
                        assertValue(sheet, "Kz over this ground", ground.kz(40));
                        project.assertDesign(sheet, Fetch.of(ground, List.of()), ground::kz);
                      }));
            });
  }

  private void aashto() {
    for (Units units : Units.values()) {
      PowerLaw lts = Aashto.LTS.profile(units);
      KzTable table = Aashto.table(units);
      for (Aashto specification : Aashto.values()) {
        support(units, specification, "equation", specification.profile(units)::kz);
      }
      support(units, Aashto.LTS, "table", z -> z > table.top() ? lts.kz(z) : table.kz(z));
      support(
          units,
          Aashto.LTS,
          "1.0 below 10 m",
          z -> z < (units == Units.FEET ? 33 : 10) ? 1 : lts.kz(z));
    }
    trials.refused(
        "aashto-support",
        "AASHTO support",
        inputs("Specification", "LRFDLTS", "Take Kz from", "table"),
        "only the equation",
        "zg");
  }

  private void support(Units units, Aashto specification, String route, DoubleUnaryOperator kz) {
    List<Double> heights = List.of(3.0, 10.0, 32.9, 33.0, 43.0, 100.0, 400.0);
    Sheet typed =
        trials.fill(
            "aashto-support",
            "AASHTO support",
            inputs(
                "Units",
                units.height().symbol(),
                "Specification",
                specification.name(),
                "Take Kz from",
                route),
            sheet -> {
              for (int row = 0; row < heights.size(); row++) {
                assertThat(Sheets.number(Sheets.inTable(sheet, SUPPORT, "Kz", row)))
                    .as("at " + heights.get(row))
                    .isCloseTo(kz.applyAsDouble(heights.get(row)), within(1e-9));
              }
              assertThat(Checker.rework(sheet)).isGreaterThanOrEqualTo(4);
              assertThat(Sheets.texts(sheet))
                  .noneMatch(text -> text.matches("(?s).*(ASCE|C2[67]\\.|\\b26\\.\\d+\\.).*"));
            });
    for (int row = 0; row < heights.size(); row++) {
      Sheets.type(Sheets.inTable(typed, SUPPORT, "Height z, ft", row), heights.get(row));
    }
  }

  private void survey() {
    double z0 =
        Lettau.z0(
            List.of(
                new Lettau.Obstructions(10, 6, 100, Lettau.Kind.SOLID),
                new Lettau.Obstructions(20, 12, 60, Lettau.Kind.DECIDUOUS)),
            3000,
            Working.NONE);
    Roughness open = Roughness.of(0.02, Units.METRES);
    Strip surveyed = new Strip(Roughness.of(z0, Units.METRES), new Length(400, LengthUnit.METRE));
    Fetch fetch = Fetch.of(open, List.of(surveyed));
    Project project = Project.of(Edition.ASCE_7_16, Units.METRES, 12);
    Sheet typed =
        trials.fill(
            "z0-survey",
            "Survey",
            inputs("Units", "m", "Ground area surveyed", 3000),
            sheet -> {
              assertValue(sheet, "z0", z0);
              assertThat(answer(sheet)).contains("roughness A", "shelter each other");
              project.assertDesign(sheet.getWorkbook().getSheet("Kz and qz"), fetch, fetch::kz);
            });
    Object[][] rows = {{10, 6, 100, null}, {null, null, null, null}, {20, 12, 60, "deciduous"}};
    for (int row = 0; row < rows.length; row++) {
      Cell count = Sheets.inTable(typed, "Obstructions (", "Count", row);
      for (int column = 0; column < 4; column++) {
        Sheets.type(count.getRow().getCell(count.getColumnIndex() + column), rows[row][column]);
      }
    }
    Sheet next = typed.getWorkbook().getSheet("Kz and qz");
    Map<String, Object> more = project.with("Ground upwind of the change", "C", "x", 400);
    more.remove("Units");
    more.forEach((label, content) -> Sheets.type(Sheets.value(next, label), content));
    Sheets.type(Sheets.at(next, "x", "Unit"), "m");
    project.typeHeights(next);
  }
}
