package org.windkz.qa.audit.find.pressure;

import static org.windkz.qa.PressureUnit.KPA;
import static org.windkz.qa.PressureUnit.PSF;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The numbers by which a pressure is turned from one unit into another. */
final class UnitChange {
  private static final double PSF_PER_PSI = 144;

  private static final List<Double> FACTORS =
      Stream.of(1.0, KPA.pascals, PSF.pascals, PSF.pascals / KPA.pascals, PSF_PER_PSI)
          .flatMap(factor -> Stream.of(factor, 1 / factor))
          .toList();

  private UnitChange() {}

  /** The one that is nearest to a number, which is 1 for no change. */
  static double nearest(double number) {
    return FACTORS.stream()
        .min(Comparator.comparingDouble(each -> Math.abs(Math.log(number / each))))
        .orElseThrow();
  }

  static boolean is(Term term) {
    return isWithin(0.002, term.base());
  }

  /** Whether a number in a formula is so near to one that it is surely meant as that. */
  static boolean isMeantBy(double number) {
    return isWithin(0.15, number);
  }

  private static boolean isWithin(double share, double number) {
    return nearest(number) != 1 && Math.abs(number / nearest(number) - 1) < share;
  }
}
