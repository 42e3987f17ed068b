package org.windkz.qa.audit;

import java.util.Optional;
import org.windkz.wind.Roughness;

/** What a formula's tokens, or a typed number, show. */
enum Trait {
  /** A power that is not a whole number, an exponential or a logarithm. */
  POWER,
  /** 2.01 or 2.41. */
  PEAK,
  /** The exponent that gives alpha or zg from z0. */
  ROUGHNESS,
  /** The coefficient of qz. */
  PRESSURE,
  LOOKUP,
  /** A choice between values, which may hold a floor. */
  LIMIT,
  SUM,
  PRODUCT,
  /** A product of three or more factors. */
  PRODUCTS,
  /** OFFSET or INDIRECT, whose precedents the tokens do not show. */
  DYNAMIC,
  EXTERNAL,
  UNREADABLE,
  CIRCULAR;

  static Optional<Trait> of(double number) {
    double size = Math.abs(number);
    if (size == 2.01 || size == 2.41) {
      return Optional.of(PEAK);
    }
    if (size == -Roughness.ALPHA_EXPONENT) {
      return Optional.of(ROUGHNESS);
    }
    return size == 0.00256 || size == 0.613 ? Optional.of(PRESSURE) : Optional.empty();
  }

  static Optional<Trait> of(String function) {
    return Optional.ofNullable(
        switch (function) {
          case "EXP", "LN", "LOG", "LOG10" -> POWER;
          case "VLOOKUP", "HLOOKUP", "LOOKUP", "XLOOKUP", "INDEX", "FORECAST", "TREND" -> LOOKUP;
          case "IF", "IFS", "MAX", "MIN", "MEDIAN", "CHOOSE", "SWITCH" -> LIMIT;
          case "OFFSET", "INDIRECT" -> DYNAMIC;
          case "SUM", "AVERAGE" -> SUM;
          case "PRODUCT" -> PRODUCTS;
          default -> null;
        });
  }
}
