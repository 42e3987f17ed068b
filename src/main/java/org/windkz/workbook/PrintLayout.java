package org.windkz.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Sets a sheet up to print one page wide, with its sections unbroken. */
final class PrintLayout {
  private static final double MARGIN = 0.5;

  /** Rows in points that fit a landscape page, Letter or A4, per character of the sheet's width. */
  private static final double POINTS_PER_CHARACTER = 4.15;

  private PrintLayout() {}

  static void apply(XSSFSheet sheet, boolean onePage) {
    sheet.setFitToPage(true);
    PrintSetup setup = sheet.getPrintSetup();
    setup.setLandscape(true);
    setup.setFitWidth((short) 1);
    setup.setFitHeight((short) (onePage ? 1 : 0));
    for (PageMargin margin : List.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP)) {
      sheet.setMargin(margin, MARGIN);
    }
    sheet.setMargin(PageMargin.BOTTOM, 0.65);
    sheet.getFooter().setLeft("&8&F, &A");
    sheet.getFooter().setRight("&8Page &P of &N");
  }

  static void breakBetween(XSSFSheet sheet, List<Integer> sections, int width) {
    double room = POINTS_PER_CHARACTER * width;
    double used = 0;
    int start = 0;
    for (int i = 0; i <= sections.size(); i++) {
      int end = i < sections.size() ? sections.get(i) : sheet.getLastRowNum() + 1;
      double height =
          IntStream.range(start, end)
              .mapToDouble(row -> sheet.getRow(row).getHeightInPoints())
              .sum();
      if (used + height > room && i > 1) {
        sheet.setRowBreak(start - 1);
        used = 0;
      }
      used += height;
      used = used > room ? used % room : used;
      start = end;
    }
  }
}
