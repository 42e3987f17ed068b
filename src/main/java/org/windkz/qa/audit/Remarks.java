package org.windkz.qa.audit;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.Result.Kind;
import org.windkz.qa.audit.Result.Remark;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Numbers;
import org.windkz.wind.Procedure;

/** Puts a curve's verdict into words. */
final class Remarks {
  private Remarks() {}

  static String list(Collection<Standard> standards) {
    return standards.stream().map(Standard::label).collect(joining(", "));
  }

  /** One exposure's verdict, among those of the same cell. */
  static Remark verdict(Sweep sweep, List<Sweep> all) {
    String head = "Exposure " + sweep.basis().exposure() + ": ";
    Optional<Sweep.Point> worst = sweep.worst();
    if (worst.isEmpty()) {
      List<Sweep.Point> points = sweep.points();
      return new Remark(
          Kind.OK,
          head
              + "agrees from "
              + Sweep.span(points.get(0).z(), points.get(points.size() - 1).z())
              + " "
              + sweep.unit()
              + ".",
          Optional.of(sweep));
    }
    Sweep.Point point = worst.get();
    double difference = sweep.difference(point);
    boolean both =
        difference < 0 && sweep.departing().stream().anyMatch(each -> sweep.difference(each) > 0);
    return new Remark(
        difference < 0 ? Kind.LOW : Kind.HIGH,
        String.format(
            Locale.ROOT,
            "%sdeparts at %s, %s. Worst at %s %s: %.3f against %.3f (%+.1f %%). %s",
            head,
            sweep.ranges(),
            both
                ? "on both sides, so in part unsafe"
                : difference < 0 ? "on the unsafe side" : "on the safe side",
            Numbers.exact(point.z()),
            sweep.unit(),
            point.kz(),
            sweep.permitted(point),
            100 * difference / sweep.permitted(point),
            diagnosis(likeliest(sweep.mistakes(), all))),
        Optional.of(sweep));
  }

  /** Of several mistakes, one that would have spoilt a sound exposure as well is dropped. */
  private static List<String> likeliest(List<String> names, List<Sweep> all) {
    List<String> left =
        names.stream().filter(name -> all.stream().noneMatch(each -> each.rulesOut(name))).toList();
    return left.isEmpty() ? names : left;
  }

  private static String diagnosis(List<String> names) {
    return names.isEmpty()
        ? "No known mistake reproduces this curve."
        : "Could come from: " + String.join("; or ", names) + ".";
  }

  /** What the sheet does above the audited heights, if that is not the standard. */
  static Optional<String> higherUp(Sweep sweep, DoubleUnaryOperator sheet) {
    Situation basis = sweep.basis();
    double foot = LengthUnit.FOOT.to(basis.units().height(), 1);
    List<Sweep.Point> points =
        DoubleStream.of(600, 800, 1000, 1500, 2500, 3250)
            .map(feet -> Math.rint(feet * foot))
            .mapToObj(z -> new Sweep.Point(z, sheet.applyAsDouble(z)))
            .filter(point -> Double.isFinite(point.kz()))
            .toList();
    Sweep high = new Sweep(basis, points);
    return high.worst()
        .map(
            point ->
                "it departs from the standard. "
                    + diagnosis(
                        high.mistakes().stream()
                            .filter(name -> !name.contains("table row"))
                            .toList()));
  }

  /** Which procedures the sheet's floor in B suits. */
  static String floor(Sweep sweep) {
    return sweep.basis().procedure() == Procedure.ENVELOPE
        ? "In B, z is raised to 30 ft. That suits the envelope procedure (and cladding to 7-10),"
            + " and is high for the others; --procedure tests it."
        : "In B, z is not raised to 30 ft. That suits the directional procedure, and is unsafe for"
            + " the envelope procedure (and cladding to 7-10); --procedure tests it.";
  }
}
