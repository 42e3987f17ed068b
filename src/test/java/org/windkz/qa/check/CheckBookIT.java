package org.windkz.qa.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.LibreOffice;
import org.windkz.Sheets;
import org.windkz.cli.Cli;

/**
 * The streamed workbook stores the Java's results; LibreOffice must get the same from its formulas.
 */
class CheckBookIT {
  private static final String MORE =
      """
      a,7-22,ft,500,D,,,1.897,,,,,,,
      b,7-05,m,300,D,,,2.13,40,0.85,1600,,,,
      c,LRFDLTS,m,3,,,,0.85,,,,,,,
      d,LTS,ft,400,,,,1.5,,,,,,,
      e,bridge,m,5,B,,,0.71,,,,,,,
      f,7-16,m,3,0.3,,,0.5,50,,800,,,,
      g,7-16,m,90,C,B,0.01,1.4,50,,2000,,,,
      h,7-16,ft,30,B,D,500 mi,0.65,,,,,,,
      """;

  @Test
  void libreOfficeAgreesWithTheStoredResultsAndFollowsEdits(@TempDir Path scratch)
      throws Exception {
    Path file =
        Files.writeString(
            scratch.resolve("hand.csv"),
            Files.readString(Path.of("templates/sample-hand-calcs.csv")) + MORE);
    Path out = scratch.resolve("checked.xlsx");
    assertThat(Cli.run("check", file.toString(), "--out", out.toString()).exit()).isEqualTo(1);
    XSSFWorkbook stored = Sheets.open(out);
    XSSFWorkbook edited = Sheets.open(out);
    Sheets.type(Sheets.at(edited.getSheet("Cases"), "Canopy", "By hand"), 1.03);
    Sheets.type(Sheets.at(edited.getSheet("Cases"), "Tower roof", "z, ft or m"), 140);
    Sheets.type(Sheets.at(edited.getSheet("Cases"), "Parapet", "z, ft or m"), -1);

    Sheets.type(Sheets.at(edited.getSheet("Cases"), "b", "Kd"), 1);

    List<XSSFWorkbook> results = LibreOffice.recalculate(List.of(stored, edited), scratch);
    Sheets.assertSameResults(stored, results.get(0));
    Sheet after = results.get(1).getSheet("Cases");
    assertThat(
            Stream.of("Canopy", "Tower roof", "Parapet")
                .map(name -> Sheets.text(Sheets.at(after, name, "Verdict"))))
        .containsExactly("OK", "LOW", "INVALID");
    assertThat(Sheets.texts(after)).filteredOn(text -> text.startsWith("Edited here")).hasSize(4);
    assertThat(Sheets.texts(results.get(1).getSheet("Summary")))
        .anyMatch(text -> text.startsWith("EDITED"));
  }
}
