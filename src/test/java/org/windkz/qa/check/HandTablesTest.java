package org.windkz.qa.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.Sheets;
import org.windkz.cli.Cli;

/**
 * Tables as engineers write them. A right value raises no alarm, and no low one goes unremarked.
 */
class HandTablesTest {
  static final Path TABLES = Path.of("src/test/resources/org/windkz/qa/check");

  private static final Pattern RIGHT = Pattern.compile("\\{([\\d.,]+)}");

  @TempDir private Path folder;

  private static Cli check(Path file, String options) {
    return Cli.run(
        Stream.concat(
                Stream.of("check", file.toString()),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray(String[]::new));
  }

  /** A first line that begins with "--" holds the options. */
  private Cli check(String text) throws IOException {
    int start = text.startsWith("--") ? text.indexOf('\n') + 1 : 0;
    return check(
        Files.writeString(folder.resolve("hand.csv"), text.substring(start)),
        text.substring(0, start).strip());
  }

  private static String lastLine(Cli run) {
    return run.out().lines().reduce("", (first, next) -> next);
  }

  static Stream<Named<String>> layouts() throws IOException {
    return Stream.of(
            Files.readString(TABLES.resolve("layouts.txt")).replace("\r", "").split("\n== "))
        .skip(1)
        .map(block -> block.split("\n", 2))
        .map(parts -> Named.of(parts[0], parts[1]));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyRightValueIsOkAndEachLowOneIsCaught(String table) throws IOException {
    List<Integer> places = RIGHT.matcher(table).results().map(value -> value.start()).toList();
    Cli right = check(RIGHT.matcher(table).replaceAll("$1"));
    assertThat(lastLine(right))
        .as(right.toString())
        .contains(places.size() + " checked, 0 unsafe (" + places.size() + " OK")
        .doesNotContain("warning");
    assertThat(right.exit()).isZero();
    for (int place : places) {
      Cli low =
          check(
              RIGHT
                  .matcher(table)
                  .replaceAll(value -> value.start() == place ? lower(value.group(1)) : "$1"));
      assertThat(lastLine(low)).as(low.toString()).contains(" 1 unsafe", " 1 LOW");
      assertThat(low.exit()).isEqualTo(1);
    }
  }

  private static String lower(String value) {
    return String.format(
        value.contains(",") ? Locale.GERMAN : Locale.ROOT,
        "%.3f",
        0.96 * Double.parseDouble(value.replace(',', '.')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q-for-qz            |                 | 1 | 1 OK, 1 LOW | qz by hand 18.2, computed 28.267
          topo-factor         |                 | 1 | 1 OK, 1 LOW | Kzt left out
          column-per-exposure | --standard 7-16 | 0 | 3 OK, 0 LOW | row 2, Exposure D: Kz by hand 1.16
          first-row-range     |                 | 0 | 2 OK, 0 LOW | checked at its top, 15 ft
          kilonewtons         |                 | 0 | 1 OK, 0 LOW | qz by hand 1304
          notes-below         |                 | 0 | 1 OK, 0 LOW | Roof
          procedure-names     |                 | 1 | 1 OK, 1 LOW | LOW      Wall
          procedure-names     |                 | 1 | 1 OK, 1 LOW | The envelope procedure needs more: Kz = 0.701
          feet-for-miles      |                 | 0 | 1 with a warning | row 2, column E (x): x = 100 was read as miles, where the change has no effect. At 100 ft, Kz is 1.119
          """)
  void tablesThatWereMisread(String name, String options, int exit, String counts, String says) {
    Cli run = check(TABLES.resolve("cases/" + name + ".csv"), options == null ? "" : options);
    assertThat(run.out()).contains(says);
    assertThat(lastLine(run)).contains(counts, "0 INVALID", "Every column of numbers was checked");
    assertThat(run.exit()).isEqualTo(exit);
  }

  /** Each of these agrees as it is read, and is low as it may be meant. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          z (ft),Exposure,Upwind,x (mi),Kz~45,B,D,500,0.73          | x = 500 was read as miles
          z (m),Exposure,Upwind,x,Kz~10,B,C,150,0.67                | if that is meant, write "150 m"
          z (ft),Terrain,Kz~30,2,0.56                               | column B (Terrain): 2 was read as z0 = 2 ft
          z (ft),Exposure,Kz~30,open,0.93                           | for Exposure C, write C
          z (ft),Exposure,Code,Kz~20,C,LRFD,0.90                    | The bridge code gives Kz = 1.001
          z (ft),Exposure,Code,V,qz~30,C,7-22,50,6.3                | if it is in m/s, write "50 m/s"
          Exposure C~z (ft),Exposure,Code,Kz~30,B,7-16,0.70         | row 1 says Exposure C, where Kz is 0.982
          Case,z (ft),Exposure,Code,Kz~Pier (Exposure D),30,B,7-16,0.70 | its text says Exposure D, where Kz is 1.162
          z (ft),Exposure,Code,V,K1,K2,qz~30,C,7-22,115,0.43,0.8,33.2   | column E (K1) speaks of a hill
          Kzt = 1.0 north;Kzt = 1.3 west~z (ft),Exposure,Code,V,qz~30,C,7-22,115,33.2 | Kzt was taken as 1, but row 1 has 1.3
          z (ft),Exposure,Code,V,Kzt,qz~30,C,7-22,115,1.3,43.1~30,C,7-22,115,,33.2    | row 3, column E (Kzt): Kzt was taken as 1, but row 2 has 1.3
          """)
  void anotherLikelyMeaningGetsAWarning(String table, String warning) throws IOException {
    Path out = folder.resolve("checked.xlsx");
    Cli run = check("--out " + out + "\n" + table.replace('~', '\n'));
    assertThat(run.out()).contains(warning);
    assertThat(lastLine(run)).contains("1 with a warning");
    assertThat(run.exit()).isZero();
    assertThat(Sheets.texts(Sheets.open(out).getSheet("Summary")))
        .anyMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          z (ft),Kz,p (psf),GCp,Remark~30,0.98,10,-0.5,fine  | "p (psf)", "GCp".
          z (ft),Kz,V,Kd,Wind load~30,0.98,115,0.85,18 psf   | "V", "Kd", "Wind load".
          z (ft),V,Hill,qz~30,115,1.3,33.2                   | "Hill".
          z (ft),V,Kd,qz~30,115,0.85,33.2                    | "Kd".
          z (ft),V,qz,qh~30,115,33.2,20                      | "qh".
          z (ft),Kz,p~30,0.98,9~~qh = 18.2 psf               | "p". Values outside the table not checked: qh = 18.2 (row 4).
          z (ft),Kz,,Remark~30,0.98,0.5,fine                 | C (no heading).
          """)
  void theLastLineNamesTheNumbersThatWereNotChecked(String table, String columns)
      throws IOException {
    String options = "--standard 7-22 --exposure C";
    Cli run = check(options + "\n" + table.replace('~', '\n'));
    assertThat(lastLine(run)).endsWith("Columns of numbers not checked: " + columns);
    assertThat(run.exit()).isZero();
    assertThat(check(options + " --csv\n" + table.replace('~', '\n')).err()).contains(columns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          z (ft),Exposure,Kz~15-30,C,0.90                        | LOW      | checked at its top, 30 ft
          z (ft),Exposure,Kz~20-6,C,0.90                         | INVALID  | is no range of heights
          z (ft),Exposure,Kz~30,B (open water),0.70              | INVALID  | is not a z0
          Exposures B and C~z (ft),Kz~30,0.70                    | INVALID  | no column "exposure"
          Exposure B~z (ft),Exposure,Kz~30,C,0.98~30,,0.70       | INVALID  | exposure is blank
          z (ft),Exposure,Kz~30,C,0.98~~Notes,,0.5               | INVALID  | row 4
          z (ft),Exposure,V,qz (kg/m2)~30,C,115,160              | INVALID  | must be psf
          z (m),Exposure,V,qz (psf)~10,C,50,32                   | INVALID  | give both V and qz a unit
          z (ft),Exposure,V,Kd,q~30,C,115,0.85,16.9              | LOW      | the load factor 0.6
          z (ft),Exposure,V,Kd,ze,qz~30,C,115,0.85,5000,28.2     | OK       | Ke is 1, which is permitted
          z (ft),Exposure,Kz~15,B,0.57                           | OK       | No procedure is named
          z (ft),Exposure,Kz~30,C,0.98~#REF!,#REF!,#REF!         | INVALID  | row 3
          z (ft),Exposure,Kz~30,C,0.98~------~Total,,0.98        | OK       | totals were not checked: row 4
          z (ft),Exposure,V,Kz,Pressure (psf)~30,C,115,0.98,18.2 | OK       | if column E (Pressure (psf)) is the velocity pressure
          Height (ft),Elev,Exposure,Kz~15,30,C,0.85~15,15,C,0.85 | OK       | looks like one storey's; if column B (Elev)
          """)
  void whatIsInDoubtIsSaid(String table, String verdict, String says) throws IOException {
    assertThat(check("--standard 7-16\n" + table.replace('~', '\n')).out())
        .startsWith(verdict)
        .contains(says);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          z (ft),Kz Exp B~30,0.70~~z (ft),Kz Exp C~30,0.70       | row 4, column B (Kz Exp B): a second table
          z (ft),Kz,,z (ft),Kz~30,0.70,,40,0.76                  | both read as "z"
          z (ft),15,30~Kz,0.85,0.98                              | a row for each case
          Height,h =,30,ft~Exposure coefficient,Kh =,0.98~a,1    | a row for each case
          """)
  void aLayoutThatWouldBeMisreadIsRefused(String table, String cause) throws IOException {
    Cli run = check("--standard 7-16\n" + table.replace('~', '\n'));
    assertThat(run.err()).contains(cause);
    assertThat(run.exit()).isEqualTo(2);
  }

  /** qz is 0.613 x 1.001 x 50 x 50 = 1534 Pa, which is 0.0320 ksf. */
  @ParameterizedTest
  @CsvSource({
    "K N/M²,  1.53,        OK",
    "K N/M²,  1.40,        LOW",
    "k-N / m2, 1.53,       OK",
    "k Pa,    1.53,        OK",
    "N/M²,    1534,        OK",
    "N/M²,    1.53,        LOW",
    "Pa,      1.53 K N/M², OK",
    "k lb/ft2, 0.0320,     OK"
  })
  void aPrefixCountsThoughItStandsApartFromItsUnit(String unit, String hand, String verdict)
      throws IOException {
    String table = "standard,z (m),exposure,V (m/s),qz (" + unit + ")\n7-16,10,C,50," + hand;
    assertThat(check(table).out()).startsWith(verdict);
  }

  /** qz is 33.3 psf here, and 18.2 may rightly be the pressure on a wall. */
  @Test
  void aBarePressureIsNamedAsUncheckedAndAloneIsRefused() throws IOException {
    Cli beside = check("standard,z (ft),exposure,V,Kz,Pressure (psf)\n7-16,30,C,115,0.98,18.2");
    assertThat(beside.exit()).isZero();
    assertThat(lastLine(beside)).contains("not checked: \"V\", \"Pressure (psf)\"");
    assertThat(check("standard,z (ft),exposure,V,Pressure (psf)\n7-16,30,C,115,18.2").exit())
        .isEqualTo(2);
  }

  /** At 30 ft, Kz is 0.98 in Exposure C and 0.70 in B. At 30 m it is 1.26 in C. */
  @Test
  void onlyRowsWithTheSameInputsShareAVerdictAndEachKeepsItsName() throws IOException {
    Cli run =
        check(
            """
            --csv --standard 7-16
            case,z,units,exposure,Kz
            a,30,ft,C,0.98
            b,30,ft,B,0.98
            c,30,m,C,0.98
            d,30,ft,C,0.90
            e,30,ft,C,0.90
            """);
    assertThat(run.out()).containsSubsequence("a,OK", "b,HIGH", "c,LOW", "d,LOW", "e,LOW");
    assertThat(check("--standard 7-16\nz (ft),exposure,Kz\n30,C,0.90\n30,C,0.90").out())
        .containsSubsequence("LOW      row 2:", "LOW      row 3:");
  }

  /** LibreOffice saved it. Its heights and pressures have their units in their number formats. */
  @Test
  void anOdsFileIsRead() {
    Cli run = check(TABLES.resolve("cases/low-pressure.ods"), "");
    assertThat(run.out()).startsWith("LOW      Roof: qz by hand 1100, computed 1303.8");
    assertThat(lastLine(run)).contains("1 OK, 1 LOW");
  }

  @Test
  void aRowIsKnownByItsFirstWordsExceptToPrograms() throws IOException {
    String table = "\nLevel,z (ft),Exposure,Standard,Kz\nRoof,30,C,7-16,0.98";
    assertThat(check("--units ft" + table).out()).startsWith("OK       row 2 (Roof): Kz");
    assertThat(check("--csv" + table).out()).contains("\nrow 2,OK,");
  }

  @Test
  void theTitleBlockIsCarriedOver() throws IOException {
    Path out = folder.resolve("checked.xlsx");
    check(
        "--out "
            + out
            + """

            Job 12,,Project:,Depot
            Calc by,AB,Date,2026-03-02
            ASCE 7-16
            z (ft),Exposure,Kz
            30,C,0.98

            Checked by JD
            """);
    Sheet summary = Sheets.open(out).getSheet("Summary");
    assertThat(Sheets.texts(summary))
        .containsSequence("Project", "Job 12, Depot", "By", "AB")
        .containsSequence("Standard", "ASCE 7-16", "Checked", "JD")
        .containsSequence("Date", "2026-03-02")
        .contains(
            "Checked by JD",
            "In the file, the text around the table gave standard = 7-16 (row 3).");
  }
}
