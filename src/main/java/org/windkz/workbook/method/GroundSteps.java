package org.windkz.workbook.method;

import org.windkz.wind.Numbers;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Roughness;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;

/** The steps from one ground's z0 to its equilibrium Kz. */
public record GroundSteps(Slot z0, Slot alpha, Slot zg, Slot kz) {
  /** Writes them, with a suffix such as "u" on each symbol. */
  static GroundSteps write(
      Steps steps, Constants constants, Formula z0Value, Slot z, String suffix) {
    Book book = steps.page().book();
    Formula units = constants.measures().height();
    String comma = suffix.isEmpty() ? "" : "," + suffix;
    Slot z0 =
        steps.add(
            new Step("Roughness length", "z0" + comma, "C26.7")
                .is("as given, or by name", z0Value)
                .format(Styles.Z0)
                .unit(units));
    Slot alpha =
        steps.add(
            new Step("Power-law exponent", "α" + comma, "Eq. C27.3-3")
                .is(
                    Numbers.fill("c1 × z0^{}", Roughness.ALPHA_EXPONENT),
                    Equations.alpha(constants.c1(), z0))
                .function(book.call("KZ_ALPHA", z0, units)));
    Slot zg =
        steps.add(
            new Step("Gradient height", "zg" + comma, "Eq. C27.3-4")
                .is(
                    Numbers.fill("c2 × z0^{}", Roughness.GRADIENT_EXPONENT),
                    Equations.gradientHeight(constants.c2(), z0))
                .format(Styles.ONE)
                .unit(units)
                .function(book.call("KZ_ZG", z0, units)));
    Step kz =
        new Step("Equilibrium Kz at z", "Kz" + suffix, "Eq. C27.3-1, -2")
            .is(Numbers.fill("{} × (z / zg)^(2/α)", PowerLaw.PEAK), constants.kz(z, zg, alpha))
            .function(book.call("KZ", z, z0, units));
    return new GroundSteps(z0, alpha, zg, steps.add(suffix.isEmpty() ? kz.result() : kz));
  }

  Slot k33(Steps steps, Constants constants, String suffix) {
    return steps.add(
        new Step("Kz at the K33 height", "K33," + suffix, "Eq. C27.3-1")
            .is("the same, at that height", constants.kz(constants.reference(), zg, alpha))
            .function(
                steps
                    .page()
                    .book()
                    .call("KZ", constants.reference(), z0, constants.measures().height())));
  }

  void note(Page page, Constants constants, Slot z) {
    page.note(Equations.heightNote(z, constants.lowest(), zg));
  }
}
