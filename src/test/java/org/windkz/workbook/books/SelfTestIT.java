package org.windkz.workbook.books;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.LibreOffice;
import org.windkz.Sheets;
import org.windkz.function.Catalogue;
import org.windkz.function.WorksheetFunction;
import org.windkz.host.poi.PoiFunctions;

class SelfTestIT {
  private static final int CHECKS = Catalogue.all().size() + 16;

  private final XSSFWorkbook book = Sheets.copy(SelfTest.make());

  @Test
  void noPassIsStored() {
    assertThat(Sheets.texts(book.getSheetAt(0))).doesNotContain("PASS").contains("NOT RUN");
    assertThat(book.getForceFormulaRecalculation()).isTrue();
  }

  @Test
  void everyCheckPassesInAHostThatBehaves() {
    PoiFunctions.register(book);
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    List<String> texts = Sheets.texts(book.getSheetAt(0));
    assertThat(texts).doesNotContain("FAIL").contains(CHECKS + " of " + CHECKS);
    assertThat(texts).containsAll(Catalogue.all().stream().map(WorksheetFunction::name).toList());
  }

  @Test
  void everyCheckFailsWithoutTheAddIn(@TempDir Path scratch) throws Exception {
    List<String> texts =
        Sheets.texts(LibreOffice.recalculate(List.of(book), scratch).get(0).getSheetAt(0));
    assertThat(texts).doesNotContain("PASS").contains("0 of " + CHECKS);
  }
}
