package org.windkz.wind;

import java.util.List;

/** Surface roughness categories with their z0 (ASCE 7-10 Table C26.7-1), roughest first. */
public enum RoughnessCategory {
  /** City centres. For reference only: Exposure A left the standard in 2002. */
  A(2.3, 0.7, 6.6, 2),
  B(0.5, 0.15, 1.0, 0.3),
  C(0.033, 0.01, 0.066, 0.02),
  D(0, 0, 0.016, 0.005);

  /** Where the standard gives the categories' z0. */
  public static final String CLAUSE = "Table C26.7-1";

  private final double fromFeet;
  private final double fromMetres;
  private final double typicalFeet;
  private final double typicalMetres;

  RoughnessCategory(double fromFeet, double fromMetres, double typicalFeet, double typicalMetres) {
    this.fromFeet = fromFeet;
    this.fromMetres = fromMetres;
    this.typicalFeet = typicalFeet;
    this.typicalMetres = typicalMetres;
  }

  /** The category whose range holds the ground's z0. */
  public static RoughnessCategory of(Roughness ground, Working working) {
    RoughnessCategory found = D;
    for (RoughnessCategory category : List.of(C, B, A)) {
      if (Numbers.snap(ground.z0()) >= category.leastZ0(ground.units())) {
        found = category;
      }
    }
    if (working.wanted()) {
      Units units = ground.units();
      String bounds =
          Numbers.fill(
              "; C from {}, B from {}, A from {}",
              C.leastZ0(units),
              B.leastZ0(units),
              A.leastZ0(units));
      String note = found == A ? " Exposure A left the standard in 2002: design for B." : "";
      working.add(
          "Category", CLAUSE, ground + bounds, found.name(), "The bounds are unconfirmed." + note);
    }
    return found;
  }

  /** The z0 at which this category begins. */
  public double leastZ0(Units units) {
    return units.pick(fromFeet, fromMetres);
  }

  /** Ground with this category's typical z0. */
  public Roughness typical(Units units) {
    return Roughness.of(units.pick(typicalFeet, typicalMetres), units);
  }

  /** The exposure that this ground counts as: A counts as B. */
  public Exposure exposure() {
    return this == A ? Exposure.B : Exposure.valueOf(name());
  }
}
