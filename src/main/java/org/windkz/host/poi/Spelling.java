package org.windkz.host.poi;

import java.util.Arrays;
import java.util.Optional;
import org.windkz.function.Catalogue;
import org.windkz.function.WorksheetFunction;

/** The ways in which an .xlsx file stores a call to one of our functions. */
public enum Spelling {
  /** As it is typed, and as a call to a LAMBDA is stored. */
  TYPED(""),
  /** As Excel stores a call to an XLL. */
  EXCEL("_xll."),
  /** As LibreOffice Calc stores a call to an add-in. */
  CALC("ORG.WINDKZ.ADDIN.");

  private final String prefix;

  Spelling(String prefix) {
    this.prefix = prefix;
  }

  /** A function's name in this spelling. */
  public String of(String function) {
    return prefix + function;
  }

  /** The function that a name in any spelling and any case stands for. */
  public static Optional<WorksheetFunction> find(String stored) {
    return Arrays.stream(values())
        .filter(
            spelling -> stored.regionMatches(true, 0, spelling.prefix, 0, spelling.prefix.length()))
        .flatMap(spelling -> Catalogue.find(stored.substring(spelling.prefix.length())).stream())
        .findFirst();
  }
}
