package org.windkz.workbook;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;

/** One row of a page, filled from the left. It grows to hold its wrapped text. */
public final class Line {
  static final float HEIGHT = 14;

  private static final float EXTRA_LINE = 11.5f;
  private static final float TALLEST = 400;

  /** The width of a space or a narrow letter in Arial, in digits. */
  private static final double NARROW = 0.55;

  private final Page page;
  private final Grid.Row row;
  private final boolean absolute;

  Line(Page page, Grid.Row row, boolean absolute) {
    this.page = page;
    this.row = row;
    this.absolute = absolute;
  }

  /** Adds an empty cell that spans some columns. */
  public Slot add(int span, Look look, String format) {
    XSSFCellStyle style = page.book().styles().get(look, format);
    int column = row.cells.size();
    Slot slot = new Slot(row.add(style), absolute);
    for (int i = 1; i < span; i++) {
      row.add(style);
    }
    if (span > 1) {
      page.sheet()
          .addMergedRegionUnsafe(
              new CellRangeAddress(row.index, row.index, column, column + span - 1));
    }
    page.watch(slot, span, look);
    return slot;
  }

  /** Adds a filled cell that spans some columns. */
  public Slot add(int span, Look look, Formula content) {
    return add(span, look, Styles.GENERAL).set(content);
  }

  /** Makes the row at least so many points tall. */
  public void setHeight(float points) {
    row.height = points;
  }

  /** The height, in points, that a text needs in a cell of a width in characters. */
  public static float heightFor(String text, int width) {
    // A width counts digits of the 10 pt default font, and ours are 9 pt.
    double room = width * 1.1;
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      double used = -NARROW;
      lines++;
      for (String word : paragraph.split(" ", -1)) {
        double size = word.chars().mapToDouble(Line::widthInDigits).sum();
        if (used > 0 && used + NARROW + size > room) {
          lines++;
          used = -NARROW;
        }
        used += NARROW + size;
        lines += (int) (used / room);
        used %= room;
      }
    }
    return Math.min(TALLEST, HEIGHT + (lines - 1) * EXTRA_LINE);
  }

  private static double widthInDigits(int sign) {
    if (Character.isUpperCase(sign) || sign == 'm' || sign == 'w' || sign == '%') {
      return 1.35;
    }
    return "fijlrt.,;:()/-'²".indexOf(sign) >= 0 ? NARROW : 1;
  }
}
