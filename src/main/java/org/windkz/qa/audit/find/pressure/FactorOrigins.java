package org.windkz.qa.audit.find.pressure;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.find.words.Wording;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.GroundElevation;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;

/** What the sheet's other cells give for a factor of qz, where it shows how that comes about. */
final class FactorOrigins {
  private static final Pattern GROUND =
      Pattern.compile("(?i)(ground|site) elev|sea level|altitude");

  /** A factor that is read from a table, or rounded, may be this far off. */
  private static final double ROUNDING = 0.01;

  private FactorOrigins() {}

  /** A factor with the value that its origin gives, if the sheet's is below that. */
  static Pressure.Factor raised(CalcBook calc, Quantity quantity, Pressure.Factor factor) {
    Optional<Pressure.Factor> worked =
        switch (quantity) {
          case KE -> ke(calc, factor);
          // A Kzt of 1 says that the hill does not count.
          case KZT -> factor.stated() > 1 ? kzt(calc, factor) : Optional.empty();
          default -> Optional.empty();
        };
    return worked.filter(each -> each.stated() > factor.stated() + ROUNDING).orElse(factor);
  }

  private static Optional<Pressure.Factor> ke(CalcBook calc, Pressure.Factor factor) {
    Optional<Ref> ground = only(calc, Quantity.HEIGHT, GROUND);
    Optional<LengthUnit> unit = ground.flatMap(calc.captions::unit);
    if (ground.isEmpty() || unit.isEmpty()) {
      return Optional.empty();
    }
    // Ke may always be taken as 1, also below sea level.
    double feet = Math.max(0, unit.get().to(LengthUnit.FOOT, calc.number(ground.get())));
    double ke = Math.exp(-GroundElevation.decay(Units.FEET) * feet);
    return Optional.of(new Pressure.Factor(factor.name(), factor.used(), ke, ground));
  }

  private static Optional<Pressure.Factor> kzt(CalcBook calc, Pressure.Factor factor) {
    List<Ref> multipliers =
        Stream.of(1, 2, 3)
            .flatMap(
                n -> only(calc, Quantity.OTHER, Pattern.compile("\\bK_?" + n + "\\b")).stream())
            .distinct()
            .toList();
    if (multipliers.size() < 3) {
      return Optional.empty();
    }
    double kzt =
        Math.pow(1 + multipliers.stream().mapToDouble(calc::number).reduce(1, (a, b) -> a * b), 2);
    return Optional.of(
        new Pressure.Factor(
            "Kzt, which is (1 + K1 K2 K3)²,", factor.used(), kzt, Optional.empty()));
  }

  /** The cell with some words in its caption, if there is only one. */
  private static Optional<Ref> only(CalcBook calc, Quantity quantity, Pattern words) {
    return Wording.sole(
        calc.captions.captioned(quantity).stream()
            .filter(cell -> calc.captions.of(cell).says(words))
            .toList());
  }
}
