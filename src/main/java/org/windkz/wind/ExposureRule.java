package org.windkz.wind;

import java.util.ArrayList;
import java.util.List;

/**
 * The exposure of a fetch by the code's rule (26.7.3), each strip classed by its z0. The code asks
 * that a roughness "prevails"; we read that as unbroken, and give the shares for the engineer to
 * judge.
 *
 * @param runB how far roughness B runs upwind from the site, in ft or m; infinite if it never ends
 * @param runD the longest run of roughness D that starts near enough to the site, or 0
 * @param shareB the share that is B of the distance that B needs, from the site
 * @param shareD the share that is D of the distance that D needs, from the site
 */
public record ExposureRule(
    Exposure exposure, double runB, double runD, double shareB, double shareD) {
  /** Where the standard gives the rule. */
  public static final String CLAUSE = "26.7.3";

  /** Each distance is at least this many times the mean roof height, but for a low building's B. */
  public static final double HEIGHTS = 20;

  /** The rule's distances in one system, in ft or m, as each prints them. */
  public record Distances(
      double lowBuilding, double lowB, double leastB, double leastD, double leastReach) {
    /** The printed values. */
    public static Distances of(Units units) {
      return units == Units.FEET
          ? new Distances(30, 1500, 2600, 5000, 600)
          : new Distances(9.1, 457, 792, 1524, 183);
    }

    /** Roughness B must run further than this. */
    public double forB(double h) {
      return Numbers.snap(h) <= lowBuilding ? lowB : scaled(leastB, h);
    }

    /** Roughness D must run further than this. */
    public double forD(double h) {
      return scaled(leastD, h);
    }

    /** Roughness D must start within this distance of the site. */
    public double reach(double h) {
      return scaled(leastReach, h);
    }

    private static double scaled(double least, double h) {
      return Math.max(least, Numbers.snap(HEIGHTS * h));
    }
  }

  /** An unbroken run of one exposure's roughness, by its distances from the site. */
  private record Run(Exposure roughness, double from, double to) {
    double length() {
      return Numbers.snap(to - from);
    }
  }

  /** Applies the rule for a mean roof height h. */
  public static ExposureRule of(Fetch fetch, double h, Working working) {
    Distances distances = Distances.of(fetch.units());
    fetch.units().heights().require("h", h);
    List<Run> runs = runs(fetch);
    double runB = runs.get(0).roughness() == Exposure.B ? runs.get(0).length() : 0;
    double runD =
        runs.stream()
            .filter(
                run ->
                    run.roughness() == Exposure.D && Numbers.snap(run.from()) <= distances.reach(h))
            .mapToDouble(Run::length)
            .max()
            .orElse(0);
    Exposure exposure =
        runD > distances.forD(h) ? Exposure.D : runB > distances.forB(h) ? Exposure.B : Exposure.C;
    ExposureRule rule =
        new ExposureRule(
            exposure,
            runB,
            runD,
            share(runs, Exposure.B, distances.forB(h)),
            share(runs, Exposure.D, distances.forD(h)));
    if (working.wanted()) {
      rule.explain(distances, h, "In " + fetch.units().height().symbol() + ".", working);
    }
    return rule;
  }

  /** From the site outwards. A strip of no length breaks no run. */
  private static List<Run> runs(Fetch fetch) {
    List<Run> runs = new ArrayList<>();
    double from = 0;
    for (int i = fetch.strips().size(); i >= 0; i--) {
      double length =
          i == 0
              ? Double.POSITIVE_INFINITY
              : fetch.strips().get(i - 1).length().in(fetch.units().height());
      Exposure roughness = fetch.ground(i).category().exposure();
      if (length > 0) {
        boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).roughness() == roughness;
        runs.add(
            new Run(roughness, goesOn ? runs.remove(runs.size() - 1).from() : from, from + length));
      }
      from += length;
    }
    return runs;
  }

  private static double share(List<Run> runs, Exposure roughness, double distance) {
    return runs.stream()
            .filter(run -> run.roughness() == roughness)
            .mapToDouble(run -> Math.min(run.to(), distance) - Math.min(run.from(), distance))
            .sum()
        / distance;
  }

  private void explain(Distances distances, double h, String unit, Working working) {
    String forB =
        distances.forB(h) == distances.lowB()
            ? Numbers.fill("h = {} is at most {}", h, distances.lowBuilding())
            : Numbers.fill("max({}, {} * {})", distances.leastB(), HEIGHTS, h);
    working.add("B needs", CLAUSE, forB, distances.forB(h), unit);
    run("B runs", "unbroken, from the site", runB, unit, working);
    working.add(
        "Share of B",
        Working.OURS,
        Numbers.fill("of the first {}", distances.forB(h)),
        shareB,
        "\"Prevails\" is read as unbroken; judge a high share yourself.");
    working.add(
        "D needs",
        CLAUSE,
        Numbers.fill("max({}, {} * {})", distances.leastD(), HEIGHTS, h),
        distances.forD(h),
        unit);
    working.add(
        "D starts within",
        CLAUSE,
        Numbers.fill("max({}, {} * {})", distances.leastReach(), HEIGHTS, h),
        distances.reach(h),
        unit);
    run("D runs", "unbroken, starting within that", runD, unit, working);
    working.add(
        "Share of D", Working.OURS, Numbers.fill("of the first {}", distances.forD(h)), shareD, "");
    String reason =
        exposure == Exposure.C
            ? "neither B nor D runs further than it needs"
            : exposure + " runs further than it needs";
    working.add("Exposure", CLAUSE, reason, exposure.name(), "");
  }

  private static void run(String symbol, String how, double length, String unit, Working working) {
    if (Double.isInfinite(length)) {
      working.add(symbol, CLAUSE, how, "unbounded", "");
    } else {
      working.add(symbol, CLAUSE, how, length, unit);
    }
  }
}
