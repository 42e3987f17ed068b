package org.windkz.wind;

/** Kz of the AASHTO LRFD bridge specifications: (2.5 ln(z / z0) + c)^2 / k, in feet (3.8.1.2.1). */
public record BridgeProfile(Exposure exposure, Units units) implements Profile {
  /** Where the specifications give the equations. */
  public static final String CLAUSE = "LRFD 3.8.1.2.1";

  /** The coefficient of the logarithm. */
  public static final double SLOPE = 2.5;

  /** The height to which a lower z is raised, in feet. */
  public static final double LOWEST_FEET = 33;

  /** The roughness length, in feet. */
  public double z0() {
    return exposure.pick(0.9834, 0.0984, 0.0164);
  }

  /** The constant added to the logarithm. */
  public double c() {
    return exposure.pick(6.87, 7.35, 7.65);
  }

  /** The divisor. */
  public double k() {
    return exposure.pick(345.6, 478.4, 616.1);
  }

  @Override
  public double kz(double z, Working working) {
    double feet = units.height().to(LengthUnit.FOOT, units.heights().require("z", z));
    double held = Math.max(feet, LOWEST_FEET);
    double kz = Math.pow(SLOPE * Math.log(held / z0()) + c(), 2) / k();
    if (working.wanted()) {
      String note =
          feet < LOWEST_FEET
              ? Numbers.fill("The floor governs: z = {} ft is raised to {} ft.", feet, LOWEST_FEET)
              : "z is in feet.";
      working.add(
          "Kz",
          CLAUSE,
          Numbers.fill("({} * ln({} / {}) + {})^2 / {}", SLOPE, held, z0(), c(), k()),
          kz,
          note);
    }
    return kz;
  }
}
