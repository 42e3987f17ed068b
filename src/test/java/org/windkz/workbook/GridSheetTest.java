package org.windkz.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windkz.Sheets;

/** What we write of a cell, as POI reads it back. */
class GridSheetTest {
  private final Book book = new Book(Target.PLAIN);
  private final Page page = book.page("Page", "", "");

  private Cell saved(Slot slot) {
    return Sheets.open(book)
        .getSheetAt(0)
        .getRow(slot.cell().getRowIndex())
        .getCell(slot.cell().getColumnIndex());
  }

  private Slot add(Formula content) {
    return page.value("Label", Styles.GENERAL, content);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a < b & c ]]> \"d\"", "=1+1", "_x0041_", " two\nlines ", "ΔK 𝜶"})
  void textStaysTextAsAConstantAndAsAResult(String text) {
    Slot typed = add(Formula.text(text));
    Slot copy = add(Formula.of("{0}&''", typed));
    assertThat(saved(typed).getCellType()).isEqualTo(CellType.STRING);
    assertThat(saved(typed).getStringCellValue()).isEqualTo(text);
    assertThat(saved(copy).getStringCellValue()).isEqualTo(text);
  }

  @Test
  void eachKindOfResultIsStored() {
    Slot small = add(Formula.number(1.25e-7));
    Slot test = add(Formula.of("{0}<1", small));
    Slot fault = add(Formula.of("{0}/0", small));
    Slot noNumber = add(Formula.number(Double.NaN));
    assertThat(saved(small).getNumericCellValue()).isEqualTo(1.25e-7);
    assertThat(saved(test).getBooleanCellValue()).isTrue();
    assertThat(saved(test).getCellFormula()).endsWith("<1");
    assertThat(saved(fault).getErrorCellValue()).isEqualTo(FormulaError.DIV0.getCode());
    assertThat(saved(noNumber).getErrorCellValue()).isEqualTo(FormulaError.NUM.getCode());
  }
}
