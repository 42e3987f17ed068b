package org.windkz.wind;

import java.math.BigDecimal;
import java.math.MathContext;

/** A length that carries its unit, so that feet cannot be read as miles. */
public record Length(double value, LengthUnit unit) {
  private static final MathContext CONVERTED = new MathContext(15);

  /** This length in another unit, free of conversion noise: 9.144 m is exactly 30 ft. */
  public double in(LengthUnit other) {
    double converted = unit.to(other, value);
    return unit == other || !Double.isFinite(converted)
        ? converted
        : BigDecimal.valueOf(converted).round(CONVERTED).doubleValue();
  }

  @Override
  public String toString() {
    return Numbers.show(value) + " " + unit.symbol();
  }
}
