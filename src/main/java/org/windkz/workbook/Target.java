package org.windkz.workbook;

import java.util.Optional;
import org.windkz.host.lambda.Lambdas;
import org.windkz.host.poi.Spelling;

/**
 * The host that a workbook is written for, which decides whether and how it calls our functions.
 */
public enum Target {
  /** Built-in formulas only: opens anywhere. */
  PLAIN,
  /** Adds calls to the Excel add-in. */
  EXCEL,
  /** Adds calls to the LibreOffice Calc extension. */
  CALC,
  /** Adds calls to the LAMBDA edition, and the defined names that are that edition. */
  LAMBDA;

  /** A function's name as this host stores it, or empty if the host lacks the function. */
  Optional<String> stored(String function) {
    return switch (this) {
      case PLAIN -> Optional.empty();
      case CALC -> Optional.of(Spelling.CALC.of(function));
      case EXCEL -> Optional.of(Spelling.EXCEL.of(function));
      case LAMBDA -> Optional.of(function).filter(Lambdas::has).map(Spelling.TYPED::of);
    };
  }
}
