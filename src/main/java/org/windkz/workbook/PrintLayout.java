package org.windkz.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Sets a sheet up to print one page wide, with the title block on each page and its sections
 * unbroken.
 */
final class PrintLayout {
  private static final double MARGIN = 0.5;

  /** Rows in points that fit a landscape page, Letter or A4, per character of the sheet's width. */
  private static final double POINTS_PER_CHARACTER = 4.15;

  /** The same for an upright page. */
  private static final double POINTS_UPRIGHT = 7.4;

  private PrintLayout() {}

  static void apply(XSSFSheet sheet, boolean onePage, int rows, int columns) {
    XSSFWorkbook book = sheet.getWorkbook();
    // A chart's edge would add a column to the print. A sheet that others go on filling has no end
    // yet.
    if (rows <= sheet.getLastRowNum() || sheet.getDrawingPatriarch() != null) {
      book.setPrintArea(book.getSheetIndex(sheet), 0, columns - 1, 0, rows - 1);
    }
    if (!onePage && sheet.getRepeatingRows() == null) {
      sheet.setRepeatingRows(new CellRangeAddress(0, TitleBlock.ROWS - 1, -1, -1));
    }
    sheet.setFitToPage(true);
    PrintSetup setup = sheet.getPrintSetup();
    setup.setFitWidth((short) 1);
    setup.setFitHeight((short) (onePage ? 1 : 0));
    for (PageMargin margin : List.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP)) {
      sheet.setMargin(margin, MARGIN);
    }
    sheet.setMargin(PageMargin.BOTTOM, 0.65);
    sheet.getFooter().setLeft("&8&F, &A");
    sheet.getFooter().setRight("&8Page &P of &N");
  }

  static void breakBetween(GridSheet sheet, List<Integer> sections, int rows, int width) {
    double room =
        (sheet.getPrintSetup().getLandscape() ? POINTS_PER_CHARACTER : POINTS_UPRIGHT) * width
            - height(sheet, 0, TitleBlock.ROWS);
    double used = 0;
    int start = TitleBlock.ROWS;
    for (int i = 0; start < rows; i++) {
      int end = i < sections.size() ? Math.min(sections.get(i), rows) : rows;
      double height = height(sheet, start, end);
      if (used + height > room && i > 1) {
        sheet.setRowBreak(start - 1);
        used = 0;
      }
      used += height;
      used = used > room ? used % room : used;
      start = end;
    }
  }

  private static double height(GridSheet sheet, int start, int end) {
    return IntStream.range(start, end).mapToDouble(row -> sheet.grid.rows.get(row).height).sum();
  }
}
