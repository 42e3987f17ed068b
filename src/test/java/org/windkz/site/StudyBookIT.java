package org.windkz.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.LibreOffice;
import org.windkz.Sheets;
import org.windkz.table.ReadOptions;
import org.windkz.table.TableReader;
import org.windkz.table.UserTable;
import org.windkz.wind.DesignKz;
import org.windkz.wind.Edition;
import org.windkz.wind.Topography;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.wind.Working;
import org.windkz.workbook.Target;

/** LibreOffice's recalculation of a study against the Java, also after edits in the sheet. */
class StudyBookIT {
  private static final Topography RIDGE =
      new Topography(Topography.Shape.RIDGE, 50, 80, -30, Units.FEET);
  private static final Basis FEET =
      new Basis(
          30,
          Edition.ASCE_7_16,
          Units.FEET,
          OptionalDouble.of(150),
          0.85,
          1,
          900,
          Optional.of(RIDGE),
          Set.of("S", "E"));

  private static Study study(String text, Basis basis) {
    UserTable table =
        TableReader.read("site.csv", text.getBytes(UTF_8), SiteColumns.LAYOUT, ReadOptions.NONE);
    return new Study(
        SiteReader.read(
            table, new SiteReader.Stated(basis.units(), Optional.empty(), Optional.empty())),
        basis);
  }

  private static XSSFWorkbook book(Study study) {
    return Sheets.copy(StudyBook.of(study, Target.PLAIN).finish());
  }

  @Test
  void libreOfficeAgreesWithTheJava(@TempDir Path scratch) throws Exception {
    String sample = Files.readString(Path.of("templates/sample-site.csv"));
    Study original = study(sample, FEET);
    XSSFWorkbook stored = book(original);

    XSSFWorkbook edited = book(original);
    String terrain = "Terrain: a name, or z0 in ft";
    Sheets.type(Sheets.inTable(edited.getSheet("Sector NE-E"), "Strips,", terrain, 3), 0.2);
    Sheets.type(Sheets.inTable(edited.getSheet("Sector NE-E"), "Strips,", "Length", 3), 550);
    Sheets.type(Sheets.inTable(edited.getSheet("Sector SW-W"), "Strips,", terrain, 1), 1);
    Sheets.type(Sheets.value(edited.getSheet("Basis"), "h"), 75);
    Sheets.type(Sheets.value(edited.getSheet("Basis"), "Kd"), 1);
    Sheets.type(Sheets.value(edited.getSheet("Basis"), "Edition"), "ASCE 7-22");
    Study afterEdits =
        study(
            sample.replace("NE-E,B,900", "NE-E,0.2,550").replace("SW-W,C", "SW-W,B"),
            new Basis(
                75,
                Edition.ASCE_7_22,
                Units.FEET,
                FEET.speed(),
                1,
                1,
                900,
                FEET.feature(),
                FEET.featureFrom()));

    XSSFWorkbook spoilt = book(original);
    Sheets.type(Sheets.inTable(spoilt.getSheet("Sector N-NE"), "Strips,", "Length", 1), "far");

    Study metric =
        study(
            """
            sector,terrain,length (m)
            N,B,457
            N,C,
            NE,B,457.01
            NE,C,
            E,C,183
            E,sea,
            SE,C,183.01
            SE,sea,
            S,D,1524
            S,A,
            SW,D,1524.01
            SW,0.4,
            W,B,300
            W,C,0
            W,chaotic,900 km
            W,D,
            NW,0.004,50
            NW,B,50
            NW,D,
            """,
            new Basis(
                9.1,
                Edition.ASCE_7_05,
                Units.METRES,
                OptionalDouble.of(45),
                0.85,
                1.15,
                0,
                Optional.empty(),
                Set.of()));

    List<XSSFWorkbook> results =
        LibreOffice.recalculate(List.of(stored, edited, book(metric), spoilt), scratch);
    Sheets.assertSameResults(stored, results.get(0));
    assertAgrees(original, results.get(0));
    assertAgrees(afterEdits, results.get(1));
    assertAgrees(metric, results.get(2));
    assertThat(Sheets.texts(results.get(3).getSheet("Summary")))
        .filteredOn("No result: see inputs"::equals)
        .hasSize(2);
  }

  private static void assertAgrees(Study study, XSSFWorkbook book) {
    Basis basis = study.basis();
    Sheet summary = book.getSheet("Summary");
    Sheet profile = book.getSheet("Heights");
    List<Double> heights = Sheets.across(profile, "Height z, " + basis.units().height().symbol());
    String pressure = VelocityPressure.unit(basis.units());
    for (int row = 0; row < Compass.DIRECTIONS.size(); row++) {
      int at = row;
      Function<String, Cell> cell = heading -> Sheets.inTable(summary, "Kz and qz at", heading, at);
      Study.Result result = study.result(Compass.DIRECTIONS.get(row)).orElseThrow();
      assertThat(Sheets.text(cell.apply("Governing sector"))).isEqualTo(result.sector());
      assertThat(Sheets.text(cell.apply("Exposure"))).isEqualTo(result.exposure().name());
      Map.of(
              "Kz by the rule",
              result.ruleKz(),
              "Design Kz",
              result.designKz(),
              "Difference",
              result.difference(),
              "Kzt",
              result.kzt(),
              "qz by the rule, " + pressure,
              result.ruleQz().orElseThrow(),
              "Design qz, " + pressure,
              result.designQz().orElseThrow())
          .forEach(
              (heading, expected) ->
                  assertThat(Sheets.number(cell.apply(heading)))
                      .as(result.direction() + " " + heading)
                      .isCloseTo(expected, within(1e-9)));
      for (int c = 0; c < heights.size(); c++) {
        double z = heights.get(c);
        double kz =
            study.needs(result.direction()).stream()
                .mapToDouble(
                    name ->
                        DesignKz.of(study.site().fetch(name), z, basis.edition(), Working.NONE)
                            .kz())
                .max()
                .orElseThrow();
        double kzt =
            basis
                .feature()
                .filter(each -> basis.featureCounts(result.direction()))
                .map(each -> each.kzt(z, result.exposure(), Working.NONE))
                .orElse(1.0);
        assertThat(Sheets.across(profile, "Kz, wind from " + result.direction()).get(c))
            .isCloseTo(kz, within(1e-9));
        assertThat(Sheets.across(profile, "qz, wind from " + result.direction()).get(c))
            .isCloseTo(basis.qz(kz, kzt).orElseThrow(), within(1e-9));
      }
    }
    assertThat(Sheets.texts(summary))
        .anyMatch(
            text -> text.startsWith(study.governing().orElseThrow().direction() + ", from sector"));
    for (Study.SectorResult sector : study.sectors()) {
      Sheet sheet = book.getSheet("Sector " + sector.name());
      assertThat(Sheets.text(Sheets.value(sheet, "Exposure by the rule")))
          .as(sector.name())
          .isEqualTo(sector.rule().exposure().name());
      assertThat(Sheets.number(Sheets.value(sheet, "Share of that need that is B")))
          .isCloseTo(sector.rule().shareB(), within(1e-9));
      assertThat(Sheets.texts(sheet)).contains(sector.design().bound().note());
    }
  }
}
