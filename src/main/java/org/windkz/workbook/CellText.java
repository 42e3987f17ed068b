package org.windkz.workbook;

import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;

/** Makes users' text fit to be stored in a cell. */
public final class CellText {
  private static final Pattern ESCAPE = Pattern.compile("_(x\\p{XDigit}{4}_)");
  private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\\n]]");
  private static final int LONGEST = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

  private CellText() {}

  /**
   * The text within a cell's limit, with what the file format would decode or reject made harmless.
   */
  public static String of(String text) {
    String safe = ESCAPE.matcher(NOT_IN_XML.matcher(text).replaceAll(" ")).replaceAll("_x005F_$1");
    return safe.length() > LONGEST ? safe.substring(0, LONGEST) : safe;
  }
}
