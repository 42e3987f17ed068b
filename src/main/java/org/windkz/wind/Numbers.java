package org.windkz.wind;

import java.math.BigDecimal;
import java.math.MathContext;

/** How numbers are shown in messages and workings, and compared with the standards' thresholds. */
public final class Numbers {
  /** Decimals kept by {@link #snap}. */
  public static final int SNAP_DECIMALS = 7;

  private static final double SNAP = Math.pow(10, SNAP_DECIMALS);
  private static final MathContext SHOWN = new MathContext(6);
  private static final int LONGEST_PLAIN = 20;

  private Numbers() {}

  /** Six significant digits, with a decimal point in every locale. */
  public static String show(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value).round(SHOWN)) : "" + value;
  }

  /** Every digit needed to read the same number back. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : "" + value;
  }

  private static String text(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    return Math.abs(shortest.scale()) > LONGEST_PLAIN
        ? shortest.toString()
        : shortest.toPlainString();
  }

  /** Replaces each {@code {}} in the pattern with the next number. */
  public static String fill(String pattern, double... numbers) {
    StringBuilder text = new StringBuilder(pattern);
    for (double number : numbers) {
      int at = text.indexOf("{}");
      text.replace(at, at + 2, show(number));
    }
    return text.toString();
  }

  /** Drops rounding noise, so that 1,500 ft carried in miles is not "more than 1,500 ft". */
  static double snap(double value) {
    return Math.rint(value * SNAP) / SNAP;
  }
}
