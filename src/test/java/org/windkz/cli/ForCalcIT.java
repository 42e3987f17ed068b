package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.Calc;
import org.windkz.Sheets;
import org.windkz.host.poi.Spelling;
import org.windkz.workbook.Target;

class ForCalcIT {
  @Test
  void eachCommandsWorkbookRecalculatesThroughTheExtension(@TempDir Path folder) throws Exception {
    try (Calc calc = Calc.start()) {
      for (String command : WrittenBooks.COMMANDS) {
        XSSFWorkbook book = WrittenBooks.of(command, Target.CALC, folder);
        assertThat(Sheets.cells(book))
            .as(command)
            .anyMatch(
                cell ->
                    cell.getCellType() == CellType.FORMULA
                        && cell.getCellFormula().contains(Spelling.CALC.of("KZ_ASCE")));
        Sheets.assertSameResults(book, calc.recalculate(book));
      }
    }
  }
}
