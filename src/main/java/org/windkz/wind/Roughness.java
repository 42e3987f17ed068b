package org.windkz.wind;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Ground of one roughness length z0, and its wind profile (ASCE 7-10 Eqs. C27.3-1 to -4). */
public final class Roughness implements Profile {
  /** The exponent of z0 in alpha. */
  public static final double ALPHA_EXPONENT = -0.133;

  /** The exponent of z0 in zg. The commentary's Example 1 misprints its sign. */
  public static final double GRADIENT_EXPONENT = 0.125;

  private static final double SMOOTHEST_METRES = 0.00001;
  private static final double ROUGHEST_METRES = 5;
  private static final Range IN_FEET = bounds(Units.FEET);
  private static final Range IN_METRES = bounds(Units.METRES);

  private final double z0;
  private final Units units;
  private final PowerLaw profile;

  private Roughness(double z0, Units units) {
    this.z0 = z0;
    this.units = units;
    double alpha = c1(units) * Math.pow(z0, ALPHA_EXPONENT);
    // The power 0.125, as three square roots, in a third of the time.
    double zg = c2(units) * Math.sqrt(Math.sqrt(Math.sqrt(z0)));
    this.profile =
        new PowerLaw(
            PowerLaw.PEAK, alpha, zg, PowerLaw.usualLowestHeight(units), units, "Eq. C27.3-1");
  }

  /** Ground with the given z0, which must lie in {@link #range}. */
  public static Roughness of(double z0, Units units) {
    return new Roughness(range(units).require("z0", z0), units);
  }

  /** From 0.00001 to 5 m. The bounds are ours, and catch swapped arguments. */
  public static Range range(Units units) {
    return units == Units.FEET ? IN_FEET : IN_METRES;
  }

  private static Range bounds(Units units) {
    return Range.from(
        units.fromMetres(SMOOTHEST_METRES),
        units.fromMetres(ROUGHEST_METRES),
        units.height().symbol());
  }

  /** The constant of Eq. C27.3-3. */
  public static double c1(Units units) {
    return units.pick(6.62, 5.65);
  }

  /** The constant of Eq. C27.3-4. */
  public static double c2(Units units) {
    return units.pick(1273, 450);
  }

  /** The roughness length. */
  public double z0() {
    return z0;
  }

  /** The system that z0 and heights are in. */
  public Units units() {
    return units;
  }

  /** The equilibrium profile. */
  public PowerLaw profile() {
    return profile;
  }

  /** The exponent alpha = c1 z0^-0.133. */
  public double alpha(Working working) {
    return alpha("", working);
  }

  private double alpha(String suffix, Working working) {
    if (working.wanted()) {
      String formula = Numbers.fill("{} * {}^{}", c1(units), z0, ALPHA_EXPONENT);
      working.add("alpha" + suffix, "Eq. C27.3-3", formula, profile.alpha(), "");
    }
    return profile.alpha();
  }

  /** The gradient height zg = c2 z0^0.125. */
  public double gradientHeight(Working working) {
    return gradientHeight("", working);
  }

  private double gradientHeight(String suffix, Working working) {
    if (working.wanted()) {
      String formula = Numbers.fill("{} * {}^{}", c2(units), z0, GRADIENT_EXPONENT);
      working.add(
          "zg" + suffix,
          "Eq. C27.3-4",
          formula,
          profile.gradientHeight(),
          "In " + units.height().symbol() + ".");
    }
    return profile.gradientHeight();
  }

  @Override
  public double kz(double z, Working working) {
    explain("", working);
    return profile.kz(z, working);
  }

  /** The category whose range holds this z0. */
  public RoughnessCategory category() {
    return RoughnessCategory.of(this, Working.NONE);
  }

  void explain(String suffix, Working working) {
    alpha(suffix, working);
    gradientHeight(suffix, working);
  }

  boolean rougherThan(Roughness other) {
    return z0 > other.z0;
  }

  void requireSameUnits(Roughness other) {
    if (units != other.units) {
      throw new IllegalArgumentException("roughnesses in feet and in metres cannot be mixed");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Roughness that && z0 == that.z0 && units == that.units;
  }

  @Override
  public int hashCode() {
    return Objects.hash(z0, units);
  }

  @Override
  public String toString() {
    return "z0 = " + new Length(z0, units.height());
  }
}
