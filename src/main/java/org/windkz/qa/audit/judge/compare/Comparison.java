package org.windkz.qa.audit.judge.compare;

import java.util.Comparator;
import org.windkz.qa.Route;
import org.windkz.qa.Situation;
import org.windkz.wind.Numbers;

/** A sheet's Kz in a situation, and the permitted value that is nearest to it. */
public record Comparison(Situation situation, double sheet, double permitted) {
  /** Half the last printed digit, and a little for constants that are rounded in SI. */
  public static final double TOLERANCE = 0.0055;

  static Comparison of(Situation situation, double sheet) {
    return new Comparison(
        situation,
        sheet,
        situation.routes().stream()
            .map(Route::value)
            .min(Comparator.comparingDouble(value -> Math.abs(value - sheet)))
            .orElseThrow());
  }

  public double difference() {
    return sheet - permitted;
  }

  public Verdict verdict() {
    return verdict(difference());
  }

  public static Verdict verdict(double difference) {
    return Math.abs(difference) <= TOLERANCE
        ? Verdict.OK
        : difference < 0 ? Verdict.LOW : Verdict.HIGH;
  }

  public String height() {
    return Numbers.show(situation.z()) + " " + situation.units().height().symbol();
  }

  public String values() {
    return Remark.fill("%.3f against %.3f", sheet, permitted);
  }

  public String percent() {
    return Remark.fill("(%+.1f %%)", 100 * difference() / permitted);
  }

  @Override
  public String toString() {
    return values() + " at " + height() + " in Exposure " + situation.exposure();
  }
}
