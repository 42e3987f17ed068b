package org.windkz.workbook;

/** The formulas that judge a value. */
public final class Verdicts {
  /** How closely a built-in formula and our function must agree. */
  private static final double SAME = 1e-9;

  private Verdicts() {}

  /**
   * Judges our function's result against the built-in formula's, and goes on to another verdict if
   * they agree.
   */
  public static Formula function(Object formula, Object function, Formula ifSame) {
    return Formula.of(
        "IF(ISERROR({1}),{2},IF(IF(ISNUMBER({0}),ABS({0}-{1})<={3}*MAX(1,ABS({0})),{0}={1}),{4},{5}))",
        formula, function, Verdict.NO_FUNCTION.word(), SAME, ifSame, Verdict.DIFFERS.word());
  }

  /** OK where a condition holds. */
  public static Formula okIf(Formula condition) {
    return Formula.of("IF({0},{1},{2})", condition, Verdict.OK.word(), Verdict.DIFFERS.word());
  }

  /** Judges a difference from a printed value. */
  public static Formula print(Slot difference, Printed printed) {
    Formula otherwise =
        printed
            .misprint()
            .map(
                explained ->
                    Formula.of(
                        "IF({0},{1},{2})",
                        explained, Verdict.MISPRINT.word(), Verdict.DIFFERS.word()))
            .orElse(Formula.text(Verdict.DIFFERS.word()));
    return Formula.of(
        "IF(ABS({0})<={1},{2},{3})", difference, printed.tolerance(), Verdict.OK.word(), otherwise);
  }

  /** A verdict that holds only while the inputs are those of the printed example. */
  public static Formula onlyIf(Formula applies, Formula verdict) {
    return Formula.of("IF({0},{1},{2})", applies, verdict, Verdict.NOT_APPLICABLE.word());
  }
}
