package org.windkz.workbook;

import java.util.List;
import org.apache.poi.ss.usermodel.ComparisonOperator;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.PatternFormatting;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * The words that judge a value. Each is coloured too, but the word alone carries the meaning, and
 * must fit on one line of one column.
 */
public enum Verdict {
  OK("OK", "C6EFCE"),
  /** A printed table's value that is not the rounded formula, but within its known scatter. */
  NEAR("NEAR", "E2EFDA"),
  MISPRINT("MISPRINT", "FFEB9C"),
  DIFFERS("DIFFERS", "FFC7CE"),
  /** The inputs are no longer those of the printed example. */
  NOT_APPLICABLE("N/A", "E7E6E6"),
  /** The call to our function gave an error, as it does where the add-in is missing. */
  NO_FUNCTION("NOT RUN", "FFC7CE"),
  PASS("PASS", "C6EFCE"),
  FAIL("FAIL", "FFC7CE"),
  LOW("LOW", "FFC7CE"),
  HIGH("HIGH", "FFEB9C"),
  INVALID("INVALID", "E7E6E6");

  private final String word;
  private final String fill;

  Verdict(String word, String fill) {
    this.word = word;
    this.fill = fill;
  }

  public String word() {
    return word;
  }

  /** Colours the cells of some ranges by the verdict that they show. */
  public static void colour(Sheet sheet, List<CellRangeAddress> ranges) {
    for (Verdict verdict : values()) {
      verdict.colour(sheet, ranges, verdict.word);
    }
  }

  /** Gives this verdict's colour to the cells that show a word. */
  void colour(Sheet sheet, List<CellRangeAddress> ranges, String shown) {
    colourWhere(sheet, ranges, ComparisonOperator.EQUAL, Formula.text(shown));
  }

  /** Gives this verdict's colour to the numbers under a limit, between two corners. */
  public void colourBelow(Slot first, Slot last, double limit) {
    colourWhere(
        first.sheet(), List.of(first.area(last)), ComparisonOperator.LT, Formula.number(limit));
  }

  private void colourWhere(
      Sheet sheet, List<CellRangeAddress> ranges, byte comparison, Formula value) {
    SheetConditionalFormatting formatting = sheet.getSheetConditionalFormatting();
    ConditionalFormattingRule rule =
        formatting.createConditionalFormattingRule(comparison, value.source());
    PatternFormatting pattern = rule.createPatternFormatting();
    pattern.setFillBackgroundColor(Styles.colour(fill));
    pattern.setFillPattern(PatternFormatting.SOLID_FOREGROUND);
    formatting.addConditionalFormatting(ranges.toArray(CellRangeAddress[]::new), rule);
  }
}
