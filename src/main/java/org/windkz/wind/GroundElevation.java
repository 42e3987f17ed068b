package org.windkz.wind;

/** The ground elevation factor Ke, from ASCE 7-16 on (Table 26.9-1). */
public final class GroundElevation {
  /** Where the standard gives the factor. */
  public static final String CLAUSE = "7-16 Table 26.9-1";

  private GroundElevation() {}

  /** The elevations of dry land, above sea level (ours). */
  public static Range range(Units units) {
    return Range.from(units.pick(-1640, -500), units.pick(30_000, 9000), units.height().symbol());
  }

  /** The decay per foot or metre. */
  public static double decay(Units units) {
    return units.pick(0.0000362, 0.000119);
  }

  /** Ke = exp(-decay x elevation). */
  public static double ke(double elevation, Units units, Working working) {
    double ke = Math.exp(-decay(units) * range(units).require("elevation", elevation));
    if (working.wanted()) {
      working.add(
          "Ke",
          CLAUSE,
          Numbers.fill("exp(-{} * {})", decay(units), elevation),
          ke,
          "Taking 1.0 is permitted too.");
    }
    return ke;
  }
}
