package org.windkz.qa;

import org.windkz.wind.PowerLaw;

/** A power law whose parts can be swapped, as a mistake swaps them. It checks nothing. */
public record Curve(double peak, double alpha, double zg, double lowest, double highest) {
  public static Curve of(PowerLaw law) {
    return new Curve(
        law.peak(), law.alpha(), law.gradientHeight(), law.lowestHeight(), law.gradientHeight());
  }

  public double kz(double z) {
    return peak * Math.pow(Math.min(Math.max(z, lowest), highest) / zg, 2 / alpha);
  }

  public Curve withPeak(double other) {
    return new Curve(other, alpha, zg, lowest, highest);
  }

  public Curve withAlpha(double other) {
    return new Curve(peak, other, zg, lowest, highest);
  }

  public Curve withZg(double other) {
    return new Curve(peak, alpha, other, lowest, other);
  }

  public Curve withLowest(double other) {
    return new Curve(peak, alpha, zg, other, highest);
  }

  public Curve withHighest(double other) {
    return new Curve(peak, alpha, zg, lowest, other);
  }
}
