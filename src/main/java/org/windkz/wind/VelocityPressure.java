package org.windkz.wind;

import java.util.EnumMap;
import java.util.Map;

/**
 * The velocity pressure qz, in psf from mph or in Pa from m/s. A factor that the edition does not
 * have must be 1.
 *
 * @param speed the basic wind speed V
 */
public record VelocityPressure(
    Edition edition, Units units, double speed, double kd, double ke, double importance) {
  /** The values that Kz may take here (ours); a larger one is usually V in its place. */
  public static final Range KZ = Range.above(0, 3, "");

  /** The values that Kzt may take (ours); a smaller one is usually Kd in its place. */
  public static final Range KZT = Range.from(1, 5, "");

  /** The factors that only some editions have. */
  public enum Factor {
    KD("Kd", "it belongs to the pressure equations there, and would count twice"),

    KE("Ke", "it came with 7-16"),
    IMPORTANCE("I", "from 7-10 on, the risk category is in the wind speed");

    private final String symbol;

    private final String whyNot;

    Factor(String symbol, String whyNot) {
      this.symbol = symbol;

      this.whyNot = whyNot;
    }

    /** Kd, Ke or I. */
    public String symbol() {
      return symbol;
    }

    /** The values that the factor may take (ours). */
    public Range range() {
      return switch (this) {
        case KD -> Range.above(0, 1, "");
        case KE -> Range.above(0, 1.1, "");
        case IMPORTANCE -> Range.from(0.5, 1.5, "");
      };
    }

    /** Whether an edition's equation for qz has this factor. */
    public boolean isIn(Edition edition) {
      return switch (this) {
        case KD -> edition != Edition.ASCE_7_22;
        case KE -> edition == Edition.ASCE_7_16 || edition == Edition.ASCE_7_22;
        case IMPORTANCE -> edition == Edition.ASCE_7_05;
      };
    }

    /** Refuses a value out of range, and one other than 1 that the edition has no place for. */
    public void require(double value, Edition edition) {
      if (range().require(symbol, value) != 1 && !isIn(edition)) {
        throw new OutOfRangeException(
            symbol
                + " = "
                + Numbers.show(value)
                + " has no place in the qz of ASCE "
                + edition.label()
                + ": "
                + whyNot
                + "; leave it out");
      }
    }
  }

  /** Refuses values outside their ranges. */
  public VelocityPressure {
    speeds(units).require("V", speed);
    Factor.KD.require(kd, edition);
    Factor.KE.require(ke, edition);
    Factor.IMPORTANCE.require(importance, edition);
  }

  /** The values that V may take (ours). */
  public static Range speeds(Units units) {
    return Range.above(0, units.pick(400, 180), units == Units.FEET ? "mph" : "m/s");
  }

  /** Half the density of standard air, in the system's units. */
  public static double constant(Units units) {
    return units.pick(0.00256, 0.613);
  }

  /** "psf" or "Pa". */
  public static String unit(Units units) {
    return units == Units.FEET ? "psf" : "Pa";
  }

  /** The pressure for a Kz and a Kzt. */
  public double qz(double kz, double kzt, Working working) {
    double qz =
        constant(units)
            * KZ.require("Kz", kz)
            * KZT.require("Kzt", kzt)
            * kd
            * ke
            * importance
            * speed
            * speed;
    if (working.wanted()) {
      StringBuilder symbols = new StringBuilder("Kz Kzt");
      StringBuilder formula =
          new StringBuilder(Numbers.fill("{} * {} * {}", constant(units), kz, kzt));
      new EnumMap<>(Map.of(Factor.KD, kd, Factor.KE, ke, Factor.IMPORTANCE, importance))
          .forEach(
              (factor, value) -> {
                if (factor.isIn(edition)) {
                  symbols.append(' ').append(factor.symbol);
                  formula.append(" * ").append(Numbers.show(value));
                }
              });
      working.add(
          "qz",
          edition.pressureClause(),
          formula + Numbers.fill(" * {}^2", speed),
          qz,
          "In " + unit(units) + ". The factors are " + symbols + " V^2.");
    }
    return qz;
  }
}
