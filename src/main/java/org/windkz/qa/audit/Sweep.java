package org.windkz.qa.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.windkz.qa.Curve;
import org.windkz.qa.KzMistakes;
import org.windkz.qa.Mistake;
import org.windkz.qa.Route;
import org.windkz.qa.Situation;
import org.windkz.wind.KzTable;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Numbers;
import org.windkz.wind.Units;

/** One exposure's curve from a sheet, against one standard. */
record Sweep(Situation basis, List<Point> points) {
  /** Half the last printed digit, and a little for constants that are rounded in SI. */
  static final double TOLERANCE = 0.0055;

  /** How far the printed tables are from the formula, with rounding. */
  private static final double SCATTER = 0.021;

  /** A height and the sheet's Kz there. */
  record Point(double z, double kz) {}

  private static final String STEP_UP =
      "a step look-up that takes the next table row up, which is on the safe side";

  private static final List<Mistake<Situation>> MISTAKES =
      Stream.concat(
              KzMistakes.ALL.stream(),
              Stream.of(
                  new Mistake<Situation>(
                      STEP_UP,
                      s ->
                          rows(s)
                              .filter(row -> row.z() >= s.z() - 0.11)
                              .limit(2)
                              .map(KzTable.Row::kz)),
                  new Mistake<Situation>(
                      "the wrong table row: the one below, without interpolation",
                      s ->
                          Stream.concat(rows(s).limit(1), rows(s).filter(row -> row.z() <= s.z()))
                              .reduce((a, b) -> b)
                              .map(KzTable.Row::kz)
                              .stream()),
                  // As the shared entry, in a sheet that does not hold Kz above zg.
                  Mistake.<Situation>of(
                      "feet read as metres",
                      s -> s.law().isPresent(),
                      s ->
                          Curve.of(s.law().orElseThrow())
                              .withHighest(Double.MAX_VALUE)
                              .kz(LengthUnit.METRE.to(LengthUnit.FOOT, s.z()))),
                  Mistake.<Situation>of(
                      "the formula rounded up to two decimals", s -> Math.ceil(s.kz() * 100) / 100),
                  Mistake.<Situation>of(
                      "the formula cut off at two decimals", s -> Math.floor(s.kz() * 100) / 100)))
          .toList();

  private static Stream<KzTable.Row> rows(Situation situation) {
    return situation.table().stream().flatMap(table -> table.rows().stream());
  }

  /**
   * The heights that are tried: close together near the floors, and on and between the tables'
   * rows.
   */
  static List<Double> heights(Units units) {
    DoubleStream all =
        units == Units.FEET
            ? DoubleStream.concat(
                DoubleStream.of(
                    0, 2, 5, 7, 10, 12, 14, 15, 16, 18, 20, 23, 25, 28, 30, 32, 35, 40, 45, 50, 55,
                    60, 65, 70, 75, 80, 90),
                DoubleStream.of(
                    95, 100, 110, 120, 140, 150, 160, 180, 200, 225, 250, 275, 300, 350, 375, 400,
                    450, 475, 500))
            : DoubleStream.of(
                0, 0.5, 1, 2, 3, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 9.5, 10, 11, 12, 14, 15, 17, 18, 20,
                22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150);
    return all.boxed().toList();
  }

  /** The permitted value that is nearest to the sheet's. */
  double permitted(Point point) {
    return basis.at(point.z()).routes().stream()
        .map(Route::value)
        .min(Comparator.comparingDouble(value -> Math.abs(value - point.kz())))
        .orElseThrow();
  }

  double difference(Point point) {
    return point.kz() - permitted(point);
  }

  boolean departs(Point point) {
    return Math.abs(difference(point)) > TOLERANCE;
  }

  List<Point> departing() {
    return points.stream().filter(this::departs).toList();
  }

  /** The worst point on the unsafe side, or else on the safe side. */
  Optional<Point> worst() {
    List<Point> departing = departing();
    return departing.stream()
        .filter(point -> difference(point) < 0)
        .min(Comparator.comparingDouble(this::difference))
        .or(() -> departing.stream().max(Comparator.comparingDouble(this::difference)));
  }

  /**
   * The mistakes that give every departing value, and would not depart where the sheet does not.
   */
  List<String> mistakes() {
    List<Point> departing = departing();
    if (departing.isEmpty()) {
      return List.of();
    }
    boolean high = departing.stream().allMatch(point -> difference(point) > 0);
    List<String> names =
        MISTAKES.stream()
            .filter(
                mistake ->
                    (high || !mistake.name().equals(STEP_UP))
                        && gives(
                            mistake,
                            departing,
                            mistake.name().matches(".*(decimals|table row).*") ? 1e-9 : TOLERANCE)
                        && gives(mistake, points, SCATTER))
            .map(Mistake::name)
            .distinct()
            .toList();
    return names.isEmpty() && departing.size() > 1 && gives(KzMistakes.WRONG_ROW, points, 1e-9)
        ? List.of(
            high
                ? "a step look-up that takes a higher table row, which is on the safe side"
                : KzMistakes.WRONG_ROW.name())
        : names;
  }

  /** Whether this curve is sound, and the named mistake would have shown in it. */
  boolean rulesOut(String name) {
    return departing().isEmpty()
        && MISTAKES.stream()
            .filter(mistake -> mistake.name().equals(name))
            .anyMatch(
                mistake ->
                    mistake.gives().apply(basis).findAny().isPresent()
                        && !gives(mistake, points, SCATTER));
  }

  /** Whether the curve is the standard's, or that of a known mistake. */
  boolean isExplained() {
    return departing().isEmpty() || !mistakes().isEmpty();
  }

  private boolean gives(Mistake<Situation> mistake, List<Point> where, double tolerance) {
    return where.stream()
        .allMatch(
            point -> mistake.reproduces(basis.at(point.z()), point.kz(), tolerance).isPresent());
  }

  /** The runs of heights at which the sheet departs, such as "0 to 14 ft". */
  String ranges() {
    List<String> runs = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      int first = i;
      while (i < points.size() && departs(points.get(i))) {
        i++;
      }
      if (i > first) {
        runs.add(span(points.get(first).z(), points.get(i - 1).z()));
      }
    }
    List<Point> departing = departing();
    return (runs.size() > 3
            ? "parts of " + span(departing.get(0).z(), departing.get(departing.size() - 1).z())
            : String.join(", ", runs))
        + " "
        + unit();
  }

  String unit() {
    return basis.units().height().symbol();
  }

  static String span(double from, double to) {
    return Numbers.exact(from) + (from == to ? "" : " to " + Numbers.exact(to));
  }
}
