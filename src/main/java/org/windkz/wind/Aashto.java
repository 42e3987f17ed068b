package org.windkz.wind;

/** AASHTO's specifications for the supports of signs, luminaires and signals (Article 3.8.4). */
public enum Aashto {
  /**
   * The allowable stress specification. Its text floors z at "5 m (16 ft)"; we take exactly 5 m in
   * both systems, which gives every row of its table.
   */
  LTS,
  /** LRFDLTS-1: a coefficient of 2.00, and z at least 16 ft. */
  LRFDLTS;

  /** Where LTS prints its table. */
  public static final String TABLE_CLAUSE = "LTS Table 3.8.4-1";

  /** The value that LTS permits for any z below {@link #flatValueHeight}. */
  public static final double FLAT_VALUE = 1.0;

  /** Where this specification gives the formula. */
  public String clause() {
    return this == LTS ? "LTS Eq. C3.8.4-1" : "LRFDLTS-1 3.8.4";
  }

  /** The formula, which is that of Exposure C. */
  public PowerLaw profile(Units units) {
    PowerLaw c = Edition.ASCE_7_05.profile(Exposure.C, Units.FEET);
    return this == LTS
        ? new PowerLaw(
            c.peak(),
            c.alpha(),
            units.pick(c.gradientHeight(), 274.3),
            units.fromMetres(5),
            units,
            clause())
        : new PowerLaw(
            2.00,
            c.alpha(),
            units.fromFeet(c.gradientHeight()),
            units.fromFeet(16),
            units,
            clause());
  }

  /** Kz by the formula. The working also says where LTS permits 1.0. */
  public double kz(double z, Units units, Working working) {
    double kz = profile(units).kz(z, working);
    if (working.wanted() && this == LTS && z < flatValueHeight(units)) {
      String below = "z is below " + new Length(flatValueHeight(units), units.height());
      working.add(
          "Alternative",
          "LTS C3.8.4",
          below,
          FLAT_VALUE,
          "Also permitted. The result is the formula's.");
    }
    return kz;
  }

  /** LTS Table 3.8.4-1. */
  public static KzTable table(Units units) {
    return KzTable.load("kz_aashto_lts.csv", "Kz", units, TABLE_CLAUSE);
  }

  /** The height below which LTS permits {@link #FLAT_VALUE}: 10 m (33 ft). */
  public static double flatValueHeight(Units units) {
    return units.pick(33, 10);
  }
}
