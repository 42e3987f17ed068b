package org.windkz.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.windkz.Sheets;
import org.windkz.workbook.Target;

class SiteCommandTest {
  private static final String SAMPLE = "templates/sample-site.csv";

  @TempDir private Path folder;

  private String file(String lines) throws IOException {
    return Files.writeString(folder.resolve("site.csv"), lines.replace('/', '\n')).toString();
  }

  private static Cli site(String file, String options) {
    return Cli.run(
        Stream.concat(Stream.of("site", file), Stream.of(options.split(" ", -1)))
            .toArray(String[]::new));
  }

  private static Map<String, CSVRecord> rows(Cli run) throws IOException {
    return CSVParser.parse(run.out(), CSVFormat.DEFAULT.builder().setHeader().get()).stream()
        .collect(Collectors.toMap(row -> row.get("direction"), row -> row));
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          terrain,length (ft)/C,/B,1500                # --csv
          terrain,length/B,1500 ft/C,inf               # --csv
          terrain,length/0.066,/1,1500                 # --csv --length-unit ft
          Distance,Unit,Roughness/,,C/500,yd,B         # --csv
          Ground cover,L (ft)/C,/B,"1,500"             # --csv
          terrain;length (m)/C;/B;457,2                # --csv
          z0 (ft),length (m)/0.066,/1,200/1,257.2      # --csv
          terrain,z0,length (km)/farm,0.066,/B,1,0.4572 # --csv --z0-unit ft
          """)
  void oneFetchGivesTheMethodsFigures(String text, String options) throws IOException {
    CSVRecord row =
        rows(site(file(text), "--height 30 --edition 7-16 --speed 120mph --kd 0.85 " + options))
            .get("All");
    assertThat(row.get("exposure")).isEqualTo("C");
    assertThat(number(row, "kz_design")).isCloseTo(0.775, within(5e-4));
    assertThat(number(row, "kz_rule")).isCloseTo(0.982, within(5e-4));
    assertThat(number(row, "difference_percent")).isCloseTo(100 * (0.775 / 0.982 - 1), within(0.1));
    assertThat(number(row, "qz_design"))
        .isCloseTo(0.00256 * 0.775 * 0.85 * 120 * 120, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "N-NE NE-E E-SE SE-S S-SW SW-W W-NW NW-N, N NE",
    "1 2 3 4 5 6 7 8, N NE",
    "0 45 90 135 180 225 270 315°, NW N NE",
    "n ne e se s sw w nw, NW N NE"
  })
  void aDirectionTakesTheWorstSectorWithin45Degrees(String sectors, String exposed)
      throws IOException {
    List<String> names = List.of(sectors.split(" ", -1));
    String text =
        names.stream()
            .map(name -> name + (name.equals(names.get(0)) ? ",D," : ",B,"))
            .collect(joining("/", "sector,terrain,length/", ""));
    Map<String, CSVRecord> rows = rows(site(file(text), "--height 30 --edition 7-16 --csv"));
    assertThat(rows).hasSize(8);
    rows.forEach(
        (direction, row) -> {
          boolean sea = List.of(exposed.split(" ", -1)).contains(direction);
          assertThat(row.get("exposure")).as(direction).isEqualTo(sea ? "D" : "B");
          assertThat(number(row, "kz_design")).isCloseTo(sea ? 1.162 : 0.701, within(5e-4));
        });
  }

  @Test
  void aMissingSectorIsNamedAndItsDirectionsHaveNoResult() throws IOException {
    Cli run =
        site(
            file("sector,terrain,length (ft)/1,C,/,B,2000/2,B,/4,B,/5,B,/6,B,/7,B,/8,B,"),
            "--height 30 --edition 7-16 --csv --out " + folder.resolve("s.xlsx"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("missing sector E-SE");
    rows(run)
        .forEach(
            (direction, row) ->
                assertThat(row.get("kz_design").isEmpty())
                    .as(direction)
                    .isEqualTo(List.of("E", "SE").contains(direction)));
    assertThat(Sheets.texts(Sheets.open(folder.resolve("s.xlsx")).getSheet("Summary")))
        .contains("NO RESULT. The sector is empty.")
        .anyMatch(text -> text.contains("INCOMPLETE"));
  }

  @Test
  void theSummaryNamesTheColumnsThatWereNotUsed() throws IOException {
    Path out = folder.resolve("s.xlsx");
    site(file("terrain,length (ft),Source/C,,map"), "--height 30 --edition 7-16 --out " + out);
    assertThat(Sheets.texts(Sheets.open(out).getSheet("Summary")))
        .contains("Warning from reading the site file: columns not used: \"Source\".");
  }

  @Test
  void theSummaryGivesBothRoutesEveryTieAndHowTheFileWasRead() {
    // 2.41 (30 / 1935)^(2 / 11.5), and 0.6478 + 0.2473 + 0.0092 by hand.
    assertThat(site(SAMPLE, "--height 30 --edition 7-22 --speed 150").out())
        .containsSubsequence(
            "by the code: wind from E, SE; Exposure D, Kz = 1.168, qz = 67.3 psf",
            "interpolated: wind from E, SE; sector E-SE, Kz = 0.904",
            "Design for the code's value",
            "ABOVE the code",
            "with caution",
            "How the file was read",
            "Sector E-SE: Roughness D begins 500 ft upwind")
        .doesNotContain("Kd = 1", "hurricane");
    assertThat(site(SAMPLE, "--height 30 --edition 7-05").out()).contains("hurricane");
  }

  @ParameterizedTest
  @CsvSource({
    "--csv, C, 0.9573, 1",
    "--csv --method guarded, C, 0.7134, 1",
    "--csv --method weighted --kzt 1.3, C, 0.9573, 1.3",
    "--csv --method guarded --min-exposure C, C, 0.8489, 1",
    "--csv --min-exposure D, D, 1.0302, 1"
  })
  void optionsChooseTheMethodTheFloorAndKzt(String options, String exposure, double kz, double kzt)
      throws IOException {
    Cli run =
        site(file("terrain,length (ft)/D,220/B,650/D,"), "--height 15 --edition 7-16 " + options);
    assertThat(run.out())
        .startsWith(
            "direction,sector,exposure,kz_rule,kz_design,difference_percent,kzt,qz_rule,qz_design,governs,note");
    CSVRecord row = rows(run).get("All");
    assertThat(row.get("exposure")).isEqualTo(exposure);
    assertThat(number(row, "kz_design")).isCloseTo(kz, within(5e-5));
    assertThat(number(row, "kzt")).isEqualTo(kzt);
  }

  @ParameterizedTest
  @CsvSource({"directional, 0.575", "envelope, 0.701"})
  void theProcedureSetsTheLowestHeightInB(String procedure, double kz) throws IOException {
    CSVRecord row =
        rows(site(
                file("terrain,length/B,"),
                "--height 15 --edition 7-10 --csv --procedure " + procedure))
            .get("All");
    assertThat(number(row, "kz_rule")).isCloseTo(kz, within(5e-4));
    assertThat(number(row, "kz_design")).isCloseTo(kz, within(5e-4));
  }

  @Test
  void aWorkbookTakesThirtyStripsAndNoMore() throws IOException {
    Path out = folder.resolve("s.xlsx");
    String options = "--height 30 --edition 7-16 --csv --out " + out;
    String strips = "terrain,length (ft)/" + "B,300/C,40/".repeat(14) + "sea,900/";
    double kz = number(rows(site(file(strips + "D,"), options)).get("All"), "kz_design");
    assertThat(
            Sheets.number(
                Sheets.value(Sheets.open(out).getSheet("Interpolation"), "Held within the bounds")))
        .isCloseTo(kz, within(1e-9));
    assertThat(site(file(strips + "C,10/D,"), options).err()).contains("has 31 strips");
  }

  @Test
  void anElevationIsRefusedByNameWhereThereIsNoKe() {
    assertThat(site(SAMPLE, "--height 30 --edition 7-10 --elevation 2000").err())
        .contains("--elevation gives Ke, which ASCE 7-10 does not have");
  }

  @Test
  void aFeatureCountsForTheDirectionsGiven() throws IOException {
    Map<String, CSVRecord> rows =
        rows(
            site(
                SAMPLE,
                "--height 33 --edition 7-16 --topo escarpment,266,320,100 --topo-from e --csv"));
    assertThat(number(rows.get("E"), "kzt")).isCloseTo(1.93, within(0.005));
    assertThat(number(rows.get("SE"), "kzt")).isEqualTo(1);
    assertThat(rows.get("E").get("governs")).isEqualTo("yes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          terrain,length/C,/B,1500                       # --csv            # row 3, column B (length): 1500 has no unit
          terrain,length/C,/B,1500                       # --length-unit mi # would be miles
          terrain,length (km)/0.02,/0.3,1                # --csv            # give --z0-unit
          terrain,length/0.066,/0.3,5                    # --length-unit km # give --z0-unit
          terrain,length (ft),description/C,,/B,2,500    # --csv            # "500" may be the rest of the length
          terrain category,length (ft)/1,/3,500          # --csv            # 1 may be a category's number
          compass sector,terrain,length (ft)/N,C,        # --csv            # if it means "sector"
          terrain,length (mi)/C,/B,46000                 # --csv            # length = 46000 mi is out of range
          terrain,length (ft)/C,                         # --speed gale     # is not a number
          terrain,length (ft)/C,/wood,100                # --csv            # row 3, column A (terrain)
          terrain,length (ft)/C,100/B,100                # --csv            # has 0 unbounded strips
          terrain,length (ft)/C,100/D,/B,100             # --csv            # row 3, column B (length (ft)): the unbounded strip must be
          terrain,length (ft)/C,/B,-5                    # --csv            # out of range
          terrain,z0,length (ft)/C,1,                    # --csv            # the terrain column says C
          sector,terrain,length (ft)/N,C,/NE-E,B,        # --csv            # all by their centres
          sector,terrain,length (ft)/9,C,                # --csv            # is not a sector
          terrain,length (ft)/C,                         # --kd 0.85        # would count twice
          terrain,length (ft)/C,                         # --topo hill,80   # four parts
          """)
  void badInputIsOneLineWithItsPlace(String text, String options, String message)
      throws IOException {
    Cli run = site(file(text), "--height 30 --edition 7-22 " + options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void theWorkbookAgreesWithOurFunctionsAndKeepsTextAsText(Target target) throws IOException {
    Path out = folder.resolve("study.xlsx");
    String text = Files.readString(Path.of(SAMPLE)).replace("Farmland", "=1+1");
    assertThat(
            site(
                    file(text),
                    "--height 40 --edition 7-16 --speed 150 --elevation 900 --topo ridge,80,200,50"
                        + " --for "
                        + target
                        + " --out "
                        + out)
                .exit())
        .isZero();
    XSSFWorkbook book = Sheets.open(out);
    assertThat(Sheets.cells(book).map(Sheets::text))
        .doesNotContain("DIFFERS", "NOT RUN")
        .noneMatch(cell -> cell.startsWith("#"));
    assertThat(Sheets.find(book.getSheet("Study input"), "=1+1").getCellType())
        .isEqualTo(CellType.STRING);
    assertThat(
            book.getSheet("Summary")
                .getDrawingPatriarch()
                .getCharts()
                .get(0)
                .getCTChart()
                .getPlotArea()
                .sizeOfBarChartArray())
        .isEqualTo(1);
  }
}
