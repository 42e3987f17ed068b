package org.windkz.wind;

import java.util.List;
import java.util.Locale;

/**
 * Roughness length from the obstructions on the ground: z0 = 0.5 H S / A (ASCE 7-10 Eq. C26.7-1).
 */
public final class Lettau {
  /** The equation's coefficient. */
  public static final double COEFFICIENT = 0.5;

  /** Above this S / A obstructions shelter each other, and the equation overstates z0 (ours). */
  public static final double DENSE = 0.3;

  /** Where the standard gives the equation. */
  public static final String CLAUSE = "Eq. C26.7-1";

  /**
   * What an obstruction is made of, with the most of its gross frontal area that counts (C26.7).
   */
  public enum Kind {
    SOLID(1),
    EVERGREEN(0.5),
    DECIDUOUS(0.15);

    private final double effectiveShare;

    Kind(double effectiveShare) {
      this.effectiveShare = effectiveShare;
    }

    /** The share of the gross frontal area that counts. */
    public double effectiveShare() {
      return effectiveShare;
    }

    /** The name in lower case. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A number of like obstructions, with the height and the gross frontal area of each. */
  public record Obstructions(double count, double height, double frontalArea, Kind kind) {
    /** Refuses a negative count, and a size that is not positive. */
    public Obstructions {
      Range.NOT_NEGATIVE.require("count", count);
      Range.POSITIVE.require("height", height);
      Range.POSITIVE.require("frontal area", frontalArea);
    }
  }

  private Lettau() {}

  /**
   * z0, in the unit of the inputs, from the mean height, frontal area and ground area of one
   * obstruction.
   */
  public static double z0(double height, double frontalArea, double groundArea, Working working) {
    Range.POSITIVE.require("height", height);
    Range.POSITIVE.require("frontal_area", frontalArea);
    Range.POSITIVE.require("ground_area", groundArea);
    double density = frontalArea / groundArea;
    double z0 = Range.POSITIVE.require("z0", COEFFICIENT * height * density);
    if (working.wanted()) {
      String note =
          density > DENSE
              ? Numbers.fill(
                  "Above {}: obstructions shelter each other, and the equation overstates z0.",
                  DENSE)
              : "";
      working.add(
          "S / A", Working.OURS, Numbers.fill("{} / {}", frontalArea, groundArea), density, note);
      working.add(
          "z0",
          CLAUSE,
          Numbers.fill("{} * {} * {} / {}", COEFFICIENT, height, frontalArea, groundArea),
          z0,
          "In the unit of the inputs.");
    }
    return z0;
  }

  /** z0 from a survey of an area: H and S are plain means over all obstructions. */
  public static double z0(List<Obstructions> survey, double area, Working working) {
    Range.POSITIVE.require("area", area);
    double count = 0;
    double heights = 0;
    double frontalAreas = 0;
    for (Obstructions row : survey) {
      double effective = row.count() * row.frontalArea() * row.kind().effectiveShare();
      count += row.count();
      heights += row.count() * row.height();
      frontalAreas += effective;
      if (working.wanted()) {
        String formula =
            Numbers.fill(
                "{} * {} * {}", row.count(), row.frontalArea(), row.kind().effectiveShare());
        working.add(
            "Frontal area",
            "C26.7",
            formula,
            effective,
            "Effective area of the " + row.kind().label() + " obstructions.");
      }
    }
    Range.POSITIVE.require("the number of obstructions", count);
    return z0(
        mean("H", heights, count, working),
        mean("S", frontalAreas, count, working),
        mean("A", area, count, working),
        working);
  }

  private static double mean(String symbol, double sum, double count, Working working) {
    double mean = sum / count;
    if (working.wanted()) {
      working.add(symbol, "C26.7", Numbers.fill("{} / {}", sum, count), mean, "Per obstruction.");
    }
    return mean;
  }
}
