package org.windkz.wind;

/** An edition of ASCE 7, with its Kz by exposure letter. */
public enum Edition {
  ASCE_7_05(2005, "Table 6-2", "Table 6-3", "Eq. 6-15"),
  ASCE_7_10(2010, "Table 26.9-1", "Table 27.3-1", "Eq. 27.3-1"),
  ASCE_7_16(2016, "Table 26.11-1", "Table 26.10-1", "Eq. 26.10-1"),
  ASCE_7_22(2022, "Table 26.11-1", "Table 26.10-1", "Eq. 26.10-1");

  private static final double PEAK_7_22 = 2.41;
  private static final double EXPOSURE_B_FLOOR_FEET = 30;

  private final int year;
  private final String label;
  private final String constantsClause;
  private final String kzClause;
  private final String pressureClause;

  Edition(int year, String constantsClause, String kzClause, String pressureClause) {
    this.year = year;
    this.label = "7-" + Integer.toString(year).substring(2);
    this.constantsClause = label + " " + constantsClause;
    this.kzClause = label + " " + kzClause;
    this.pressureClause = label + " " + pressureClause;
  }

  /** The year, such as 2016. */
  public int year() {
    return year;
  }

  /** The short name, such as "7-16". */
  public String label() {
    return label;
  }

  /** Where this edition gives alpha and zg. */
  public String constantsClause() {
    return constantsClause;
  }

  /** Where this edition gives Kz. */
  public String kzClause() {
    return kzClause;
  }

  /** Where this edition gives the velocity pressure. */
  public String pressureClause() {
    return pressureClause;
  }

  /** Whether z is raised to 30 ft in Exposure B. */
  public boolean raisesExposureB(Procedure procedure) {
    return switch (procedure) {
      case DIRECTIONAL -> false;
      case ENVELOPE -> true;
      case CLADDING -> this == ASCE_7_05 || this == ASCE_7_10;
    };
  }

  /** The formula for the directional procedure. */
  public PowerLaw profile(Exposure exposure, Units units) {
    return profile(exposure, units, Procedure.DIRECTIONAL);
  }

  /** The formula, with the lowest height that the procedure calls for. */
  public PowerLaw profile(Exposure exposure, Units units, Procedure procedure) {
    double lowest =
        exposure == Exposure.B && raisesExposureB(procedure)
            ? units.fromFeet(EXPOSURE_B_FLOOR_FEET)
            : PowerLaw.usualLowestHeight(units);
    if (this == ASCE_7_22) {
      double zg = units.pick(exposure.pick(3280, 2460, 1935), exposure.pick(1000, 750, 590));
      return new PowerLaw(PEAK_7_22, exposure.pick(7.5, 9.8, 11.5), zg, lowest, units, kzClause());
    }
    double zg = units.fromFeet(exposure.pick(1200, 900, 700));
    return new PowerLaw(
        PowerLaw.PEAK, exposure.pick(7.0, 9.5, 11.5), zg, lowest, units, kzClause());
  }

  /** Kz by the formula, with its constants in the working. */
  public double kz(double z, Exposure exposure, Units units, Procedure procedure, Working working) {
    PowerLaw law = profile(exposure, units, procedure);
    if (working.wanted()) {
      String where = "Exposure " + exposure;
      String in = "In " + units.height().symbol() + ".";
      working.add("alpha", constantsClause(), where, law.alpha(), "");
      working.add("zg", constantsClause(), where, law.gradientHeight(), in);
      working.add(
          "lowest z",
          kzClause(),
          where + ", " + procedure.label() + " procedure",
          law.lowestHeight(),
          in);
    }
    return law.kz(z, working);
  }

  /** The printed table, which differs from the rounded formula by up to 0.015. */
  public KzTable table(Exposure exposure, Units units, Procedure procedure) {
    String column =
        exposure == Exposure.B && raisesExposureB(procedure) ? "B_floor30" : exposure.name();
    return KzTable.load(
        this == ASCE_7_22 ? "kz_asce7_22.csv" : "kz_asce7_05_10_16.csv", column, units, kzClause());
  }
}
