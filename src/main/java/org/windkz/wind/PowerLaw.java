package org.windkz.wind;

/**
 * Equilibrium wind profile over uniform terrain: Kz = peak (z / zg)^(2 / alpha), with z held
 * between the lowest height and zg (ASCE 7-10 Eqs. C27.3-1 and -2). Holding the peak above zg is
 * ours.
 */
public final class PowerLaw implements Profile {
  /** Kz at the gradient height, up to ASCE 7-16. */
  public static final double PEAK = 2.01;

  private static final double LOWEST_FEET = 15;
  private static final double LOWEST_METRES = Units.METRES.fromFeet(LOWEST_FEET);

  private final double peak;
  private final double alpha;
  private final double exponent;
  private final double gradientHeight;
  private final double lowestHeight;
  private final Units units;
  private final String clause;

  PowerLaw(
      double peak,
      double alpha,
      double gradientHeight,
      double lowestHeight,
      Units units,
      String clause) {
    this.peak = peak;
    this.alpha = alpha;
    this.exponent = 2 / alpha;
    this.gradientHeight = gradientHeight;
    this.lowestHeight = lowestHeight;
    this.units = units;
    this.clause = clause;
  }

  /** The height below which ASCE 7 holds Kz constant: 15 ft. */
  public static double usualLowestHeight(Units units) {
    return units.pick(LOWEST_FEET, LOWEST_METRES);
  }

  /** Kz at and above the gradient height. */
  public double peak() {
    return peak;
  }

  /** The power-law exponent's denominator. */
  public double alpha() {
    return alpha;
  }

  /** The gradient height zg. */
  public double gradientHeight() {
    return gradientHeight;
  }

  /** The height to which a lower z is raised. */
  public double lowestHeight() {
    return lowestHeight;
  }

  @Override
  public double kz(double z, Working working) {
    return kz("Kz", z, working);
  }

  double kz(String symbol, double z, Working working) {
    units.heights().require("z", z);
    double held = Math.min(Math.max(z, lowestHeight), gradientHeight);
    // Over a range of heights this is a quarter faster than Math.pow.
    double kz = peak * Math.exp(exponent * Math.log(held / gradientHeight));
    if (working.wanted()) {
      String formula = Numbers.fill("{} * ({} / {})^(2 / {})", peak, held, gradientHeight, alpha);
      working.add(symbol, clause, formula, kz, note(z));
    }
    return kz;
  }

  private String note(double z) {
    String unit = units.height().symbol();
    if (z < lowestHeight) {
      return Numbers.fill(
          "The floor governs: z = {} is raised to {} " + unit + ".", z, lowestHeight);
    }
    return z > gradientHeight
        ? Numbers.fill("z = {} " + unit + " is above zg: the peak value is held (windkz).", z)
        : "";
  }
}
