package org.windkz.qa.audit.judge.rules;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.windkz.qa.audit.find.pressure.Pressure;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;

/** Does a velocity pressure follow from the sheet's own Kz, V and factors? */
public final class PressureCheck {
  /** What rounding Kz to two decimals can do to a pressure. */
  private static final double SHARE = 0.01;

  private PressureCheck() {}

  /** Nothing, if it does. */
  public static Optional<Remark> of(Pressure pressure) {
    List<Pressure.Factor> factors = pressure.factors();
    double right = Pressure.stated(factors);
    if (Double.isNaN(right)) {
      return Optional.of(
          Remark.notChecked(
              "it is a pressure, but "
                  + (Double.isNaN(factors.get(0).stated()) ? "no Kz" : "no wind speed")
                  + " was found for it"));
    }
    double value = pressure.value();
    double lastDigit =
        pressure.typed()
            ? Math.pow(10, -BigDecimal.valueOf(value).stripTrailingZeros().scale())
            : 0;
    if (Math.abs(value - right) <= SHARE * right + Math.min(lastDigit / 2, 0.02 * right)) {
      String lucky = "The pressure has no Kz in it, and agrees today only because Kz is near 1.";
      return pressure.kz().isPresent() || pressure.typed()
          ? Optional.empty()
          : Optional.of(Remark.of(Verdict.LABEL, "%s", lucky).forNextJob());
    }
    String causes =
        pressure.typed()
            ? "It does not depend on them."
            : factors.stream()
                .filter(each -> Math.abs(each.used() / each.stated() - 1) > SHARE / 2)
                .map(PressureCheck::cause)
                .distinct()
                .collect(joining(" "));
    return Optional.of(
        Remark.of(
            value < right ? Verdict.LOW : Verdict.HIGH,
            "The pressure is %.4g, but the sheet's own Kz, V and factors give %.4g (%+.1f %%). %s",
            value,
            right,
            100 * (value / right - 1),
            causes));
  }

  private static String cause(Pressure.Factor factor) {
    return Remark.fill(
        "For %s it takes %.4g, against %.4g%s.",
        factor.name(),
        factor.used(),
        factor.stated(),
        factor.cell().map(cell -> " from " + cell).orElse(""));
  }
}
