package org.windkz.workbook;

import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;

/** Makes users' text fit to be stored in a cell. */
public final class CellText {
  private static final Pattern ESCAPE = Pattern.compile("_(x\\p{XDigit}{4}_)");
  private static final int LONGEST = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

  private CellText() {}

  /**
   * The text within a cell's limit, with what the file format would decode or reject made harmless.
   */
  public static String of(String text) {
    String safe = legal(text);
    safe = safe.contains("_x") ? ESCAPE.matcher(safe).replaceAll("_x005F_$1") : safe;
    return safe.length() > LONGEST ? safe.substring(0, LONGEST) : safe;
  }

  /** A text or a formula as the content of an XML element. */
  public static String inXml(String text) {
    return legal(text).replace("&", "&amp;").replace("<", "&lt;").replace("]]>", "]]&gt;");
  }

  /** With a space for each control character but the line feed. */
  private static String legal(String text) {
    char[] signs = text.toCharArray();
    for (int i = 0; i < signs.length; i++) {
      if ((signs[i] < ' ' && signs[i] != '\n') || signs[i] == 0x7F || signs[i] >= 0xFFFE) {
        signs[i] = ' ';
      }
    }
    return new String(signs);
  }
}
