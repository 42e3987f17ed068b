package org.windkz.wind;

/**
 * The design value of Kz for a fetch: the larger of the guarded and the weighted value, held
 * between the edition's Exposure B and D values, as the standard allows interpolation between
 * exposures only.
 *
 * @param guarded the guarded value before the bounds, whether or not it was used
 */
public record DesignKz(double kz, double guarded, Bound bound) {
  /** What a checker should know when the edition is 7-22. */
  public static final String NOTE_7_22 =
      "The interpolation follows the 7-10 commentary, whose Kz equation has the factor 2.01 where"
          + " 7-22 has 2.41. Only its bounds, the Kz of Exposures B and D, come from 7-22.";

  /** What decided the design value. */
  public enum Bound {
    NONE("The interpolated value lies between Exposures B and D."),
    B("The Exposure B bound governs (unconfirmed, and on the safe side)."),
    D("The Exposure D bound governs."),
    /** Ours: the z0 relations run 1.5 % under the tabulated Exposure D. */
    D_GROUND("On D ground where the rule gives D, the Exposure D value is used (windkz).");

    private final String note;

    Bound(String note) {
      this.note = note;
    }

    /** The reason, as a sentence. */
    public String note() {
      return note;
    }
  }

  /**
   * The design value at height z, for the directional procedure. The rule is applied with h = z.
   * Mixed strips take the weighted value alone, as rings drawn on a map are no changes of terrain.
   */
  public static DesignKz of(Fetch fetch, double z, Edition edition, Working working) {
    if (fetch.mixed()) {
      working.add(
          "Method",
          Working.OURS,
          "the strips are mixed",
          "weighted",
          "Mixed strips take the weighted value alone.");
      return of(fetch, z, edition, Fetch.Method.WEIGHTED, working);
    }
    double guarded = fetch.kz(z, Fetch.Method.GUARDED, working);
    double weighted = fetch.kz(z, Fetch.Method.WEIGHTED, working);
    double larger = Math.max(guarded, weighted);
    if (working.wanted()) {
      working.add(
          "Kz, interpolated",
          Working.OURS,
          Numbers.fill("max({}, {})", guarded, weighted),
          larger,
          "The larger of the guarded and the weighted value.");
    }
    return held(larger, guarded, fetch, z, edition, working);
  }

  /** The design value by one method alone. */
  public static DesignKz of(
      Fetch fetch, double z, Edition edition, Fetch.Method method, Working working) {
    double value = fetch.kz(z, method, working);
    return held(
        value, method == Fetch.Method.GUARDED ? value : fetch.kz(z), fetch, z, edition, working);
  }

  private static DesignKz held(
      double value, double guarded, Fetch fetch, double z, Edition edition, Working working) {
    double b = edition.profile(Exposure.B, fetch.units()).kz("Kz, Exposure B", z, working);
    double d = edition.profile(Exposure.D, fetch.units()).kz("Kz, Exposure D", z, working);
    Exposure byRule = ExposureRule.of(fetch, z, working).exposure();
    boolean onD = byRule == Exposure.D && fetch.siteGround().category() == RoughnessCategory.D;
    double kz = onD ? d : Math.min(Math.max(value, b), d);
    double moved = Numbers.snap(kz - value);
    Bound bound = onD ? Bound.D_GROUND : moved > 0 ? Bound.B : moved < 0 ? Bound.D : Bound.NONE;
    if (working.wanted()) {
      edition.profile(byRule, fetch.units()).kz("Kz by the rule", z, working);
      String formula =
          onD ? "the Exposure D value" : Numbers.fill("min(max({}, {}), {})", value, b, d);
      working.add(
          "Design Kz",
          Working.OURS,
          formula,
          kz,
          bound.note() + (edition == Edition.ASCE_7_22 ? " " + NOTE_7_22 : ""));
    }
    return new DesignKz(kz, guarded, bound);
  }
}
