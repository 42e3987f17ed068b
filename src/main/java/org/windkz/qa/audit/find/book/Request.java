package org.windkz.qa.audit.find.book;

import java.util.List;
import java.util.Optional;
import org.windkz.function.Refusal;
import org.windkz.function.Words;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.words.Wording;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.qa.audit.sheet.Spreadsheet;
import org.windkz.wind.Exposure;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/**
 * What the user states. Whatever is empty is worked out from the workbook.
 *
 * @param kz a cell, a range or a defined name
 * @param exposure a cell or a letter
 */
public record Request(
    Optional<Standard> standard,
    Optional<Procedure> procedure,
    Optional<Units> units,
    Optional<String> kz,
    Optional<String> z,
    Optional<String> exposure) {
  public static final Request NONE =
      new Request(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());

  /** The one exposure that is to be audited. */
  public Optional<Exposure> letter() {
    return exposure.map(Words::trim).flatMap(Wording::ofLetter);
  }

  public Optional<List<Ref>> kzCells(Spreadsheet book) {
    return kz.map(text -> cells(book, "--kz", text));
  }

  public Optional<Ref> zCell(Spreadsheet book) {
    return z.map(text -> cell(book, "--z", text));
  }

  public Optional<Ref> exposureCell(Spreadsheet book) {
    return exposure.filter(text -> letter().isEmpty()).map(text -> cell(book, "--exposure", text));
  }

  private static Ref cell(Spreadsheet book, String option, String text) {
    List<Ref> cells = cells(book, option, text);
    if (cells.size() != 1) {
      throw new Refusal(option + " needs one cell, not a range");
    }
    return cells.get(0);
  }

  private static List<Ref> cells(Spreadsheet book, String option, String text) {
    String sheet = book.cells().stream().findFirst().map(Ref::sheetName).orElse("Sheet1");
    String problem =
        option + " " + Words.brief(text) + " is no cell of this workbook; write it as ";
    return book.cellsIn(
        book.place(text).orElseThrow(() -> new Refusal(problem + new Ref(0, sheet, 4, 1))));
  }
}
