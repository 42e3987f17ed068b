package org.windkz.host.poi;

import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The start of POI's library for .xlsx files, which takes about half a second. */
public final class XmlLibrary {
  private static boolean started;

  private XmlLibrary() {}

  /**
   * Call this before making or reading an .xlsx. Two threads that both started the library could
   * each wait for a class that the other is loading.
   */
  public static synchronized void start() {
    if (!started) {
      new XSSFWorkbook().getPackage().revert();
      started = true;
    }
  }
}
