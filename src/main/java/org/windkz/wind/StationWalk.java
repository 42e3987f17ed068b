package org.windkz.wind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.windkz.wind.Station.Governs;

/**
 * Carries Kz at one height from station to station of a fetch (ASCE 7-10 C27.3.1), with our guard.
 */
final class StationWalk {
  /** The best of the guard's steps to one station: from an earlier one, over a merged strip. */
  private record Leap(int from, Strip over, double kz) {}

  private final Fetch fetch;
  private final double z;
  private final Fetch.Method method;
  private final double[] kz;

  StationWalk(Fetch fetch, double z, Fetch.Method method) {
    this.fetch = fetch;
    this.z = z;
    this.method = method;
    this.kz = new double[fetch.strips().size() + 1];
  }

  List<Station> walk(Working working) {
    List<Station> stations = new ArrayList<>();
    kz[0] = fetch.unbounded().kz(z);
    double stepwise = kz[0];
    for (Strip strip : fetch.strips()) {
      int i = stations.size() + 1;
      if (working.wanted()) {
        working.add(
            "Strip " + i,
            "C27.3.1",
            strip.ground() + " after " + fetch.ground(i - 1),
            strip.distance(),
            "Its length, in " + strip.length().unit().symbol() + ".");
      }
      Transition change = Transition.of(fetch.ground(i - 1), strip.ground());
      Transition.Point point = change.at(z, strip.length(), working);
      double ordinary = step(change, point, kz[i - 1], "Step " + i, "C27.3.1", working);
      stepwise = step(change, point, stepwise, "", "", Working.NONE);
      Optional<Leap> leap = method == Fetch.Method.GUARDED ? guard(i) : Optional.empty();
      kz[i] = Math.max(ordinary, leap.map(Leap::kz).orElse(ordinary));
      Station station =
          new Station(i, strip, change, point, stepwise, kz[i], governs(point, ordinary, kz[i]));
      stations.add(station);
      if (working.wanted()) {
        explain(station, ordinary, leap, working);
      }
    }
    return stations;
  }

  /** One step, from the value {@code before} at the previous station. */
  private static double step(
      Transition change,
      Transition.Point point,
      double before,
      String symbol,
      String clause,
      Working working) {
    double raw = point.kz();
    double kz =
        change.toRougher() ? Math.min(raw, Math.max(before, point.kzd())) : Math.max(raw, before);
    if (working.wanted()) {
      String formula =
          change.toRougher()
              ? Numbers.fill(
                  "min({} + {}, max({}, {}))", point.kzd(), point.deltaK(), before, point.kzd())
              : Numbers.fill("max({} + {}, {})", point.kzd(), point.deltaK(), before);
      working.add(symbol, clause, formula, kz, "Kzd + dK, limited by the previous station.");
    }
    return kz;
  }

  /** Making ground smoother cannot slow the wind: try strips j+1 to i as their roughest alone. */
  private Optional<Leap> guard(int i) {
    List<Leap> leaps = new ArrayList<>();
    Roughness roughest = fetch.ground(i);
    double length = fetch.strips().get(i - 1).distance();
    for (int j = i - 2; j >= 0; j--) {
      Strip next = fetch.strips().get(j);
      roughest = next.ground().rougherThan(roughest) ? next.ground() : roughest;
      length += next.distance();
      if (roughest.rougherThan(fetch.ground(j))) {
        Strip merged = new Strip(roughest, new Length(length, next.length().unit()));
        leaps.add(new Leap(j, merged, leap(j, merged, "", Working.NONE)));
      }
    }
    return leaps.stream().max(Comparator.comparingDouble(Leap::kz));
  }

  private double leap(int from, Strip over, String symbol, Working working) {
    Transition change = Transition.of(fetch.ground(from), over.ground());
    return step(
        change, change.at(z, over.length(), working), kz[from], symbol, Working.OURS, working);
  }

  private static Governs governs(Transition.Point point, double ordinary, double kz) {
    if (Numbers.snap(kz - ordinary) > 0) {
      return Governs.GUARD;
    }
    double limited = Numbers.snap(ordinary - point.kz());
    if (limited != 0) {
      return ordinary > point.kz() ? Governs.LOWER_LIMIT : Governs.UPPER_LIMIT;
    }
    return point.capped() ? Governs.CAP : Governs.EQUATION;
  }

  private void explain(Station station, double ordinary, Optional<Leap> best, Working working) {
    int i = station.number();
    if (best.isEmpty()) {
      working.add("K(" + i + ")", "C27.3.1", "step " + i, station.kz(), station.note());
      return;
    }
    Leap leap = best.get();
    String merged =
        "from station "
            + leap.from()
            + ", strips "
            + (leap.from() + 1)
            + " to "
            + i
            + " as "
            + leap.over().ground();
    if (station.governs() == Governs.GUARD) {
      working.add(
          "Guard strip " + i,
          Working.OURS,
          merged,
          leap.over().distance(),
          "Its length, in " + leap.over().length().unit().symbol() + ".");
      leap(leap.from(), leap.over(), "Guard " + i, working);
    } else {
      working.add(
          "Guard " + i,
          Working.OURS,
          merged + " over " + leap.over().length(),
          leap.kz(),
          "The largest of the guard's steps.");
    }
    working.add(
        "K(" + i + ")",
        Working.OURS,
        Numbers.fill("max({}, {})", ordinary, leap.kz()),
        station.kz(),
        station.note());
  }
}
