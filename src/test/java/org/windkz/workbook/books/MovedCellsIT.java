package org.windkz.workbook.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.Calc;
import org.windkz.CalcDocument;
import org.windkz.Sheets;
import org.windkz.cli.Cli;

/** Edits that change a table's shape, made in real LibreOffice, must leave no number standing. */
class MovedCellsIT {
  private interface Edit {
    /** The table's first row is counted from 1. */
    void make(CalcDocument document, int first) throws Exception;
  }

  /** Both tables have four rows filled, and a spare one. */
  private static final List<Edit> EDITS =
      List.of(
          (document, first) -> document.cut("H" + (first + 3), "H" + (first + 2)),
          (document, first) -> document.cut("H" + (first + 3), "H" + (first + 4)),
          (document, first) -> document.rows().insertByIndex(first - 1, 1),
          (document, first) -> document.rows().insertByIndex(first + 1, 1),
          (document, first) -> document.rows().insertByIndex(first + 4, 1),
          (document, first) -> document.rows().removeByIndex(first, 1),
          (document, first) -> document.rows().removeByIndex(first + 3, 1));

  @Test
  void aCutOrAnInsertedOrDeletedRowIsRefused(@TempDir Path folder) throws Exception {
    Cli.run("examples", folder.toString());
    XSSFWorkbook survey = Sheets.open(folder.resolve("roughness-length.xlsx"));
    survey.setSheetOrder("Survey", 0);
    Path out = folder.resolve("study.xlsx");
    Cli.run(
        "site",
        "templates/sample-site.csv",
        "--height",
        "30",
        "--edition",
        "7-16",
        "--out",
        out.toString());
    XSSFWorkbook study = Sheets.open(out);
    study.setSheetOrder("Sector NE-E", 0);
    try (Calc calc = Calc.start()) {
      edit(calc, study, "Design Kz");
      edit(calc, survey, "Mean height");
    }
  }

  private static void edit(Calc calc, XSSFWorkbook book, String result) throws Exception {
    int first = Sheets.find(book.getSheetAt(0), "Description").getRowIndex() + 2;
    assertThat(Sheets.number(Sheets.value(calc.recalculate(book).getSheetAt(0), result)))
        .isPositive();
    for (Edit edit : EDITS) {
      try (CalcDocument document = calc.open(book)) {
        edit.make(document, first);
        document.calculateAll();
        Sheet after = document.saved().getSheetAt(0);
        assertThat(Sheets.texts(after))
            .as("edit " + EDITS.indexOf(edit))
            .anyMatch(text -> text.startsWith("NO RESULT. Cells were cut"));
        assertThat(Sheets.text(Sheets.value(after, result))).isEmpty();
      }
    }
  }
}
