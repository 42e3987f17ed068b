package org.windkz.host.poi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.windkz.LibreOffice;
import org.windkz.Sheets;

class LambdaNamesTest {
  private static final Path TEMPLATE = Path.of("templates", "windkz-lambda.xlsx");

  @Test
  void ourEvaluatorComputesTheCallsOnceTheNamesAreDropped() throws IOException {
    try (XSSFWorkbook stored = Sheets.open(TEMPLATE);
        XSSFWorkbook book = Sheets.open(TEMPLATE)) {
      LibreOffice.forgetResults(book);
      PoiFunctions.register(book);
      LambdaNames.drop(book);
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      Sheets.assertSameResults(stored, book);
    }
  }

  @Test
  void somebodysOwnKzStays() throws IOException {
    try (XSSFWorkbook book = Sheets.open(TEMPLATE)) {
      book.removeName(book.getName("KZ"));
      book.getName("WK_MIN").setNameName("Kz");
      LambdaNames.drop(book);
      assertThat(book.getAllNames())
          .map(XSSFName::getNameName)
          .contains("Kz")
          .doesNotContain("DELTAK");
    }
  }
}
