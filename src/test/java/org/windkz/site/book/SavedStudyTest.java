package org.windkz.site.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windkz.Sheets;
import org.windkz.cli.Cli;
import org.windkz.site.Setting;
import org.windkz.wind.Units;

/** The command, given a study workbook. */
class SavedStudyTest {
  @TempDir private Path folder;

  private static Cli site(Path file, String options) {
    return Cli.run(
        Stream.concat(Stream.of("site", file.toString()), Stream.of(options.split(" ", -1)))
            .toArray(String[]::new));
  }

  private Path filled(Consumer<FilledStudy> edit) throws IOException {
    FilledStudy form =
        new FilledStudy(Units.FEET, 30, "7-16").ground(List.of("B 700, 0.1:0.2:0 250, B", "C"));
    edit.accept(form);
    return form.saveIn(folder);
  }

  @Test
  void whatItWritesItReadsBackWithItsWarnings() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("site.csv"),
            "terrain,length (mi),Source\nB,0.1,survey\n0.05 m,0.2,\nsea,,\n");
    Path first = folder.resolve("first.xlsx");
    Path second = folder.resolve("second.xlsx");
    Cli written =
        site(
            table,
            "--csv --units m --height 40ft --edition 7-16 --speed 50 --kd 0.85 --elevation 300"
                + " --procedure envelope --method stepwise --min-exposure C --topo hill,30,60,-10"
                + " --project =Pier --author Ö --out "
                + first);
    assertThat(written.exit()).isZero();
    Cli again = site(first, "--out " + second + " --csv");
    assertThat(again.out().lines().skip(1).map(SavedStudyTest::rounded))
        .containsExactlyElementsOf(
            written.out().lines().skip(1).map(SavedStudyTest::rounded).toList());
    assertThat(again.err()).contains("columns not used: \"Source\"");
    Sheet input = Sheets.open(second).getSheet(StudyBook.INPUT);
    assertThat(Sheets.texts(input))
        .contains("=Pier", "Ö", "stepwise", "envelope")
        .containsOnlyOnce(
            "The strips were first read from site.csv.",
            "Warning from reading the site file: columns not used: \"Source\".");
  }

  @Test
  void theSourceOfTheTerrainStaysInItsCell() throws IOException {
    Path file = filled(form -> Sheets.type(terrainSource(form.book), "=Survey, May"));
    Path out = folder.resolve("again.xlsx");
    assertThat(site(file, "--out " + out).out()).contains("=Survey, May");
    assertThat(terrainSource(Sheets.open(out)).getStringCellValue()).isEqualTo("=Survey, May");
  }

  @Test
  void aRecomputedStudyKeepsItsAuthorButIsNotSignedAsChecked() throws IOException {
    Map<String, String> typed = Map.of("By", "Author", "Checked", "Checker", "Date", "1 May");
    Path file =
        filled(
            form ->
                typed.forEach((label, text) -> Sheets.type(titleField(form.book, label), text)));
    Path out = folder.resolve("again.xlsx");
    site(file, "--out " + out);
    assertThat(Sheets.texts(Sheets.open(out).getSheet(StudyBook.INPUT)))
        .contains("Author")
        .doesNotContain("Checker", "1 May");
  }

  private static Cell titleField(Workbook book, String label) {
    Sheet input = book.getSheet(StudyBook.INPUT);
    Cell name = Sheets.find(input, label);
    int last =
        input.getMergedRegions().stream()
            .filter(area -> area.isInRange(name))
            .mapToInt(CellRangeAddress::getLastColumn)
            .findFirst()
            .orElse(name.getColumnIndex());
    return name.getRow().getCell(last + 1);
  }

  private static Cell terrainSource(Workbook book) {
    return Sheets.cells(book)
        .filter(cell -> cell.getSheet().getSheetName().equals(StudyBook.INPUT))
        .filter(cell -> Sheets.text(cell).startsWith("Source of the terrain"))
        .findFirst()
        .orElseThrow()
        .getRow()
        .getCell(5);
  }

  private static String rounded(String row) {
    return row.replaceAll("(\\.\\d{9})\\d+", "$1");
  }

  @Test
  void anOptionOverridesWhatIsSavedAndSaysSo() throws IOException {
    Path file = filled(form -> form.set(Setting.KZT, 1.2).set(Setting.SPEED, 100));
    Cli run = site(file, "--height 60 --edition 7-16 --topo hill,10,100,0");
    // Exposure C at 60 ft, with a hill that is too low to count.
    assertThat(run.out()).contains("Exposure C, Kz = 1.137, qz = 29.1 psf");
    assertThat(run.err())
        .contains("--height 60 is used in place of 30 ft", "is used in place of 1.2")
        .doesNotContain("--edition");
  }

  @Test
  void savedNumbersKeepTheirUnitsInTheOtherSystem() throws IOException {
    assertThat(site(filled(form -> form.set(Setting.SPEED, 100)), "--units m").out())
        .contains("h = 9.144 m, V = 44.704 m/s", "213.4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          To      # 1 # 250   # (To) is less than the strip's From
          To      # 1 # ''    # (To) is blank, but another strip follows
          To      # 2 # 5000  # (To) ends the sector's last strip
          Unit    # 1 # mi    # check its unit
          Terrain # 0 # woods # (Terrain)
          Terrain # 1 # D     # is a name, but the row has shares
          Share B # 1 # 20    # (Share B)
          """)
  void aBadStripIsRefusedByItsCell(String heading, int row, String text, String message)
      throws IOException {
    StringBuilder address = new StringBuilder();
    Path file =
        filled(
            form -> {
              Sheets.type(
                  form.cell("N-NE", heading, row),
                  text.matches("\\d+") ? (Object) Double.valueOf(text) : text);
              address.append(form.cell("N-NE", heading.replace("Unit", "To"), row).getAddress());
            });
    Cli run = site(file, "--csv");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("cell " + address, message);
  }

  @Test
  void whatCannotApplyIsRefused() throws IOException {
    Path file = filled(form -> form.set(Setting.HEIGHT, ""));
    assertThat(site(file, "--csv").err())
        .contains("--height is required, as", "has no mean roof height");
    assertThat(site(file, "--height 30 --length-unit m").err())
        .contains("--length-unit is for a table of strips");
    assertThat(site(filled(form -> form.ground(List.of())), "--csv").err())
        .contains("no sector has any strips");
  }
}
