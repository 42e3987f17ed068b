package org.windkz.qa.audit.find.pressure;

import java.util.List;
import java.util.Optional;
import org.windkz.qa.audit.sheet.Ref;

/**
 * A velocity pressure, factor by factor.
 *
 * @param kz the cell whose Kz it uses, which is its own if the Kz is written inside it
 * @param typed whether its value is typed, and has no factors of its own
 * @param factors the first is Kz
 */
public record Pressure(
    Ref cell, double value, Optional<Ref> kz, boolean typed, List<Factor> factors) {
  /**
   * One factor.
   *
   * @param used its value in the formula, which is 1 if it is left out
   * @param stated its value by the sheet's own cells; NaN if the sheet gives none
   * @param cell where that stands
   */
  public record Factor(String name, double used, double stated, Optional<Ref> cell) {}

  /** The pressure that some factors give, by the sheet's own cells. */
  public static double stated(List<Factor> factors) {
    return factors.stream().mapToDouble(Factor::stated).reduce(1, (a, b) -> a * b);
  }
}
