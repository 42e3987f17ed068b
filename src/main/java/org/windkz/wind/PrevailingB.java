package org.windkz.wind;

import static org.windkz.wind.Prevailing.LEAST_SHARE;
import static org.windkz.wind.Prevailing.MOST_GAPS;

import java.util.List;
import org.windkz.wind.ExposureRule.Distances;
import org.windkz.wind.Prevailing.Run;

/**
 * Roughness B prevails if its gaps total at most a quarter of the required distance, and B is at
 * least 75 % of that distance and of the ground near the site.
 */
final class PrevailingB {
  private final double h;
  private final Units units;
  private final double needed;
  private final List<Run> gaps;
  private final double total;
  private final double nearShare;
  private final double share;
  private final double unbroken;

  PrevailingB(Cover cover, double h, Units units) {
    this.h = h;
    this.units = units;
    this.needed = Distances.of(units).forB(h);
    List<Run> others = cover.runs(shares -> !shares.countsAsB());
    this.gaps = others.stream().filter(gap -> Numbers.snap(gap.from()) <= needed).toList();
    this.total = Numbers.snap(gaps.stream().mapToDouble(gap -> gap.to() - gap.from()).sum());
    this.nearShare = cover.share(Shares::b, Prevailing.near(units));
    this.share = cover.share(Shares::b, needed);
    this.unbroken =
        others.isEmpty() ? Double.POSITIVE_INFINITY : Numbers.snap(others.get(0).from());
  }

  boolean prevails() {
    return fewGaps() && enough(nearShare) && enough(share);
  }

  private boolean fewGaps() {
    return total <= Numbers.snap(MOST_GAPS * needed);
  }

  private static boolean enough(double share) {
    return Numbers.snap(share) >= LEAST_SHARE;
  }

  List<Run> gaps() {
    return gaps;
  }

  double share() {
    return share;
  }

  /** How far B runs from the site before its first gap. */
  double unbroken() {
    return unbroken;
  }

  String reason() {
    String need = "the " + distance(needed) + " that Exposure B needs";
    if (Double.isInfinite(total)) {
      double end = gaps.get(gaps.size() - 1).from();
      return end == 0
          ? "There is no roughness B upwind."
          : "Roughness B ends " + distance(end) + " upwind, which is not beyond " + need + ".";
    }
    String allowed = ", where windkz allows " + distance(MOST_GAPS * needed) + ".";
    String withGaps = ", with gaps of " + distance(total) + " in all" + allowed;
    if (!fewGaps()) {
      return "Gaps that begin within " + need + " total " + distance(total) + allowed;
    }
    if (!enough(nearShare)) {
      return tooLittle(nearShare, Prevailing.near(units));
    }
    if (!enough(share)) {
      return tooLittle(share, needed);
    }
    return "Roughness B runs beyond " + need + (gaps.isEmpty() ? ", with no gap." : withGaps);
  }

  /** Rounded down, so that a share just short of the limit never reads as the limit. */
  private String tooLittle(double found, double over) {
    return Numbers.fill(
        "Roughness B covers only {} % of the first " + distance(over) + "; {} % is needed.",
        Math.floor(Numbers.snap(1000 * found)) / 10,
        100 * LEAST_SHARE);
  }

  private String distance(double value) {
    return Prevailing.distance(value, units);
  }

  void explain(Working working) {
    Distances distances = Distances.of(units);
    String unit = "In " + units.height().symbol() + ".";
    String forB =
        needed == distances.lowB()
            ? Numbers.fill("h = {} is at most {}", h, distances.lowBuilding())
            : Numbers.fill("max({}, {} * {})", distances.leastB(), ExposureRule.HEIGHTS, h);
    working.add("B needs", ExposureRule.CLAUSE, forB, needed, unit);
    Prevailing.explainLength("B runs", "unbroken, from the site", unbroken, unit, working);
    for (int i = 0; i < gaps.size(); i++) {
      Prevailing.explainGap("Gap " + (i + 1) + " in B", gaps.get(i), units, unit, working);
    }
    working.add(
        "Gaps allowed in B",
        Working.OURS,
        Numbers.fill("{} * {}", MOST_GAPS, needed),
        MOST_GAPS * needed,
        unit);
    String least = Numbers.fill("At least {} is needed.", LEAST_SHARE);
    working.add(
        "Share of B near the site",
        Working.OURS,
        "of the first " + distance(Prevailing.near(units)),
        nearShare,
        least);
    working.add("Share of B", Working.OURS, "of the first " + distance(needed), share, least);
    working.add(
        "B prevails", Working.OURS, "by its gaps and shares", prevails() ? "yes" : "no", reason());
  }
}
