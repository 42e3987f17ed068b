package org.windkz.wind;

import java.util.Locale;

/**
 * The downwind end of one strip of a {@link Fetch}, at one height.
 *
 * @param number 1 for the first bounded strip
 * @param change the change from the strip just upwind
 * @param point that change's values at the end of this strip, before the limits
 * @param stepwise what the stepwise method gives here
 * @param kz what the chosen method gives here
 */
public record Station(
    int number,
    Strip strip,
    Transition change,
    Transition.Point point,
    double stepwise,
    double kz,
    Governs governs) {

  /** What decided a station's Kz. */
  public enum Governs {
    /** Kzd + dK, with nothing held. */
    EQUATION,
    /** The cap on dK. */
    CAP,
    /** Towards smoother ground, Kz may not fall below the previous station's. */
    LOWER_LIMIT,
    /** Towards rougher ground, Kz may not rise above both the previous station's and Kzd. */
    UPPER_LIMIT,
    /** A step from an earlier station gives more. */
    GUARD;

    /** The name in lower case, such as "lower limit". */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** What a checker should know about this station, or empty. */
  public String note() {
    boolean inherited = governs != Governs.GUARD && Numbers.snap(kz - stepwise) > 0;
    return inherited
        ? (ownNote() + Numbers.fill(" The guard governed upwind; stepwise gives {}.", stepwise))
            .strip()
        : ownNote();
  }

  private String ownNote() {
    return switch (governs) {
      case EQUATION -> "";
      case CAP -> "The cap on dK governs.";
      case UPPER_LIMIT ->
          Numbers.snap(kz - point.kzd()) > 0
              ? "The upper limit governs."
              : "The upper limit governs, but is not taken below this ground's own Kzd (windkz).";
      case GUARD -> Numbers.fill("The guard governs; stepwise gives {}.", stepwise);
      case LOWER_LIMIT ->
          Numbers.snap(kz - point.kzd()) > 0
              ? Numbers.fill(
                  "The lower limit governs. It never fades with distance: safe, but above this"
                      + " ground's own {}.",
                  point.kzd())
              : "The lower limit governs.";
    };
  }
}
