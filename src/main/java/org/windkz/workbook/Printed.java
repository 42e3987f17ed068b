package org.windkz.workbook;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A value that the standard prints.
 *
 * @param text the value with its printed digits
 * @param tolerance how far a right value may lie from it
 * @param misprint a condition that holds while a known misprint explains a larger difference
 */
public record Printed(String text, double tolerance, Optional<Formula> misprint) {
  /** A value that is right to its last digit. */
  public static Printed of(String text) {
    return new Printed(text, 0.5 * Math.pow(10, -new BigDecimal(text).scale()), Optional.empty());
  }

  public double value() {
    return Double.parseDouble(text);
  }

  /** A number format that shows the printed digits. */
  public String format() {
    int decimals = new BigDecimal(text).scale();
    return decimals == 0 ? "0" : "0." + "0".repeat(decimals);
  }

  /** Allows a further difference, as a share of the value. */
  public Printed loosened(double share) {
    return new Printed(text, tolerance + share * value(), misprint);
  }

  /** Names the cell that reproduces this value by making the standard's mistake. */
  public Printed reproducedBy(Slot mistaken) {
    return new Printed(
        text,
        tolerance,
        Optional.of(Formula.of("ABS({0}-{1})<={2}", mistaken, value(), tolerance)));
  }
}
