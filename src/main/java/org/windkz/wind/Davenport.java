package org.windkz.wind;

import java.util.Locale;

/**
 * Davenport's terrain classes 1 to 8 (ASCE 7-10 Table C26.7-2). They do not replace the exposures.
 */
public enum Davenport {
  SEA(0.0002),
  SMOOTH(0.005),
  OPEN(0.03),
  ROUGHLY_OPEN(0.1),
  ROUGH(0.25),
  VERY_ROUGH(0.5),
  SKIMMING(1.0),
  CHAOTIC(2);

  /** Where the standard gives the classes. */
  public static final String CLAUSE = "Table C26.7-2";

  private final double metres;

  Davenport(double metres) {
    this.metres = metres;
  }

  /** Ground with this class's z0. */
  public Roughness roughness(Units units) {
    return Roughness.of(units.fromMetres(metres), units);
  }

  /** The class's name in lower case, such as "very rough". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
