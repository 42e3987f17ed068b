package org.windkz.qa;

import java.util.Optional;
import org.windkz.wind.BridgeProfile;
import org.windkz.wind.Edition;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.method.Equations;

/** A situation's Kz in a workbook, at the height in a cell. */
public final class SituationFormulas {
  private SituationFormulas() {}

  /** The standard's formula, in built-in functions. */
  public static Formula builtIn(Situation situation, Object z) {
    return situation
        .law()
        .map(law -> Equations.powerLaw(law, z))
        .orElseGet(
            () -> Equations.bridge(new BridgeProfile(situation.exposure(), situation.units()), z));
  }

  /** Our function's call for the same, where the book's host has it. */
  public static Optional<Formula> call(Book book, Situation situation, Object z) {
    String unit = situation.units().height().symbol();
    String letter = situation.exposure().name();
    Optional<Edition> edition = situation.standard().edition();
    if (edition.isPresent()) {
      return book.call(
          "KZ_ASCE", z, letter, edition.get().label(), unit, situation.procedure().label());
    }
    return situation.standard().isForSupports()
        ? book.call("KZ_AASHTO", z, unit, situation.standard().name())
        : book.call("KZ_BRIDGE", z, letter, unit);
  }
}
