package org.windkz.qa.audit.judge.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.windkz.qa.KzMistakes;
import org.windkz.qa.Mistake;
import org.windkz.qa.Situation;
import org.windkz.qa.audit.drive.Response;
import org.windkz.wind.Numbers;

/** One exposure's curve from a sheet, against one standard. */
public final class Sweep {
  /** How far the printed tables are from the formula, with rounding. */
  private static final double SCATTER = 0.021;

  private final Situation basis;
  public final Response.Curve curve;
  private final List<Comparison> points;
  private final List<Comparison> departing;
  private @Nullable List<Mistake<Situation>> mistakes;

  public Sweep(Situation basis, Response.Curve curve) {
    this.basis = basis;
    this.curve = curve;
    List<Comparison> all =
        curve.points().stream()
            .map(point -> Comparison.of(basis.at(point.z()), point.kz()))
            .toList();
    List<Comparison> off = all.stream().filter(point -> point.verdict() != Verdict.OK).toList();
    // Some sheets take no wind at ground level, and are right at every height above it.
    boolean zeroAtGrade =
        off.size() == 1 && off.get(0).situation().z() == 0 && off.get(0).sheet() == 0;
    points = zeroAtGrade ? all.subList(1, all.size()) : all;
    departing = zeroAtGrade ? List.of() : off;
  }

  public Situation basis() {
    return basis;
  }

  public List<Comparison> points() {
    return points;
  }

  public List<Comparison> departing() {
    return departing;
  }

  public boolean isZeroAtGrade() {
    return points.size() < curve.points().size();
  }

  public Optional<Comparison> worst() {
    return worst(departing, Comparison::difference);
  }

  /** The worst point on the unsafe side, or else on the safe side. */
  public static <T> Optional<T> worst(List<T> points, ToDoubleFunction<T> difference) {
    Comparator<T> order = Comparator.comparingDouble(difference);
    return points.stream()
        .min(order)
        .filter(point -> difference.applyAsDouble(point) < 0)
        .or(() -> points.stream().max(order));
  }

  /**
   * The mistakes that give every departing value, and would not depart where the sheet does not.
   */
  public List<Mistake<Situation>> mistakes() {
    if (mistakes == null) {
      mistakes =
          CurveMistakes.ALL.stream()
              .filter(
                  each ->
                      !departing.isEmpty()
                          && gives(each, departing, each.tolerance(Comparison.TOLERANCE))
                          && gives(each, points, SCATTER))
              .toList();
      if (mistakes.isEmpty()
          && departing.size() > 1
          && gives(KzMistakes.WRONG_ROW, points, KzMistakes.WRONG_ROW.tolerance(0))) {
        mistakes =
            List.of(
                worst().orElseThrow().difference() > 0
                    ? CurveMistakes.HIGHER_ROW
                    : KzMistakes.WRONG_ROW);
      }
    }
    return mistakes;
  }

  /** Whether this curve is sound, and a mistake would have shown in it. */
  public boolean rulesOut(Mistake<Situation> mistake) {
    return departing.isEmpty()
        && mistake.gives().apply(basis).findAny().isPresent()
        && !gives(mistake, points, SCATTER);
  }

  /** Whether the curve is the standard's, or that of a known mistake. */
  boolean isExplained() {
    return departing.isEmpty() || !mistakes().isEmpty();
  }

  private static boolean gives(
      Mistake<Situation> mistake, List<Comparison> where, double tolerance) {
    return where.stream()
        .allMatch(
            point -> mistake.reproduces(point.situation(), point.sheet(), tolerance).isPresent());
  }

  /** The runs of heights at which the sheet departs, or all its heights: "0 to 14 ft". */
  public String heights() {
    List<String> runs = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      int first = i;
      while (i < points.size() && (departing.isEmpty() || points.get(i).verdict() != Verdict.OK)) {
        i++;
      }
      if (i > first) {
        runs.add(
            span(points.subList(first, i).stream().map(point -> point.situation().z()).toList()));
      }
    }
    return (runs.size() > 3
            ? "parts of " + span(departing.stream().map(point -> point.situation().z()).toList())
            : String.join(", ", runs))
        + " "
        + basis.units().height().symbol();
  }

  public static String span(List<Double> heights) {
    return Numbers.exact(heights.get(0))
        + (heights.size() == 1 ? "" : " to " + Numbers.exact(heights.get(heights.size() - 1)));
  }
}
