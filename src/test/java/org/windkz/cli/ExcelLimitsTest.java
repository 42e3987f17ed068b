package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.windkz.Sheets;
import org.windkz.workbook.Target;
import org.windkz.workbook.books.Examples;
import org.windkz.workbook.books.Templates;

/**
 * Excel refuses a whole file for one formula past its limits, which LibreOffice and POI forgive.
 */
class ExcelLimitsTest {
  private static final Pattern TEXT = Pattern.compile("\"([^\"]*)\"");

  @TempDir private Path folder;

  @Test
  void theExamplesAndTemplatesAreWithinThem() {
    assertWithinLimits(Sheets.open(Examples.books(Target.EXCEL).get("summary.xlsx")));
    Templates.books(Target.EXCEL).values().forEach(book -> assertWithinLimits(Sheets.open(book)));
  }

  @ParameterizedTest
  @FieldSource("org.windkz.cli.WrittenBooks#COMMANDS")
  void eachCommandsWorkbookIsWithinThem(String command) throws IOException {
    assertWithinLimits(WrittenBooks.of(command, Target.EXCEL, folder));
  }

  @Test
  void theLargestSectorIsWithinThem() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("site.csv"),
            "terrain,length (ft)\nD,\n" + "B,100\nC,70\n".repeat(14) + "B,50\n");
    Path out = folder.resolve("study.xlsx");
    Cli run =
        Cli.run(
            "site",
            file.toString(),
            "--height",
            "30",
            "--edition",
            "7-16",
            "--for",
            "excel",
            "--out",
            out.toString());
    assertThat(run.exit()).as(run.err()).isZero();
    XSSFWorkbook book = Sheets.open(out);
    assertWithinLimits(book);
    assertThat(Sheets.texts(book.getSheet("Interpolation")).stream().filter("OK"::equals))
        .as("the letter, the stations and the weighted sum, each against our function")
        .hasSize(3);
  }

  private static void assertWithinLimits(XSSFWorkbook book) {
    Sheets.cells(book)
        .filter(cell -> cell.getCellType() == CellType.FORMULA)
        .map(Cell::getCellFormula)
        .forEach(
            formula -> {
              assertThat(formula).hasSizeLessThan(8192);
              assertThat(TEXT.matcher(formula).results().map(text -> text.group(1)))
                  .allMatch(text -> text.length() <= 255);
              int[] depths =
                  TEXT.matcher(formula)
                      .replaceAll("")
                      .chars()
                      .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                      .toArray();
              Arrays.parallelPrefix(depths, Integer::sum);
              assertThat(Arrays.stream(depths).max().orElse(0)).as(formula).isLessThanOrEqualTo(64);
            });
    for (Sheet sheet : book) {
      assertThat(sheet.getDataValidations())
          .allMatch(each -> each.getValidationConstraint().getFormula1().length() <= 255);
      sheet.validateMergedRegions();
    }
  }
}
