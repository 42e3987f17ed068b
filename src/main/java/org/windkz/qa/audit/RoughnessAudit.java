package org.windkz.qa.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.qa.audit.Result.Kind;
import org.windkz.qa.audit.Result.Remark;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Numbers;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Roughness;
import org.windkz.wind.Units;

/** Holds a Kz that is worked from one roughness length to Eqs. C27.3-1 to -4. */
final class RoughnessAudit {
  private static final List<Double> METRES = List.of(0.005, 0.02, 0.1, 0.3, 1.0);
  private static final int MOST_PROBED = 120;

  private record Trial(double z0, double z, double kz, double right) {
    double difference() {
      return kz - right;
    }
  }

  private record Reading(Units height, Units ground, List<Trial> departing) {
    double distance() {
      return departing.stream().mapToDouble(each -> Math.abs(each.difference())).sum();
    }
  }

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;
  private final Map<Integer, List<Ref>> lengths = new HashMap<>();

  RoughnessAudit(Graph graph, Bench bench, Labels labels) {
    this.graph = graph;
    this.bench = bench;
    this.labels = labels;
  }

  /**
   * A cell's z0, if its sheet has only one. With several, the sheet works a change of terrain, and
   * its equilibrium values need no floor.
   */
  Optional<Ref> z0(Ref kz) {
    List<Ref> all =
        lengths.computeIfAbsent(
            kz.sheet(),
            sheet ->
                graph.formulas.keySet().stream()
                    .filter(cell -> cell.sheet() == sheet)
                    .flatMap(this::lengthsIn)
                    .distinct()
                    .limit(2)
                    .toList());
    if (all.size() != 1) {
      return Optional.empty();
    }
    Ref z0 = all.get(0);
    List<Ref> others = graph.upstream(kz, z0, MOST_PROBED);
    // Typing into z0 must not leave a formula reading the number that z0 came from.
    boolean bypassed =
        graph.upstream(z0, z0, MOST_PROBED).stream()
            .anyMatch(each -> others.contains(each) && bench.value(each) instanceof Value.Num);
    return !bypassed && graph.upstream(kz, kz, MOST_PROBED).contains(z0)
        ? Optional.of(z0)
        : Optional.empty();
  }

  /** The operands that a formula raises to alpha's exponent, whichever its sign. */
  private Stream<Ref> lengthsIn(Ref cell) {
    List<Ref> operands = graph.operands(cell);
    if (!graph.is(cell, Trait.ROUGHNESS)
        && operands.stream()
            .noneMatch(each -> graph.is(each, Trait.ROUGHNESS) && !graph.is(each, Trait.POWER))) {
      return Stream.empty();
    }
    return operands.stream()
        .filter(
            each -> {
              double ratio =
                  bench.number(cell, Map.of(each, Value.of(0.2)))
                      / bench.number(cell, Map.of(each, Value.of(0.1)));
              return Math.abs(Math.abs(Math.log(ratio) / Math.log(2)) + Roughness.ALPHA_EXPONENT)
                  < 1e-6;
            });
  }

  Result audit(Ref kz, Height z, Ref z0, Optional<Units> stated) {
    Optional<Units> units =
        stated.or(() -> z.isDirect() ? labels.units(z.cell()) : Optional.empty()).or(z::units);
    Reading best =
        units.map(List::of).orElse(List.of(Units.values())).stream()
            .flatMap(
                height ->
                    labels
                        .units(z0)
                        .map(Stream::of)
                        .orElseGet(
                            () ->
                                z.units().isPresent()
                                    ? Stream.of(Units.values())
                                    : Stream.of(height))
                        .map(ground -> read(kz, z, z0, height, ground)))
            .min(Comparator.comparingDouble(Reading::distance))
            .orElseThrow();
    return new Result(
        List.of(graph.name(kz)),
        String.format(
            Locale.ROOT,
            "z is %s, in %s%s; z0 is %s, in %s. Judged against ASCE 7-10 Eqs. C27.3-1 to -4.",
            graph.name(z.cell()),
            best.height().height().symbol(),
            units.isEmpty() ? " (by the best fit)" : "",
            graph.name(z0),
            best.ground().height().symbol()),
        graph.text(kz),
        List.of(),
        List.of(verdict(best)));
  }

  private Reading read(Ref kz, Height z, Ref z0, Units height, Units ground) {
    List<Trial> departing = new ArrayList<>();
    for (double metres : METRES) {
      double typed = LengthUnit.METRE.to(ground.height(), metres);
      PowerLaw law = Roughness.of(LengthUnit.METRE.to(height.height(), metres), height).profile();
      for (double at : Sweep.heights(height)) {
        double value = bench.number(kz, Map.of(z.cell(), z.typed(at), z0, Value.of(typed)));
        if (Double.isNaN(value) && at >= law.lowestHeight()) {
          throw new CannotCheck("it gives no number at some heights and roughness lengths");
        }
        if (Math.abs(value - law.kz(at)) > Sweep.TOLERANCE) {
          departing.add(new Trial(typed, at, value, law.kz(at)));
        }
      }
    }
    return new Reading(height, ground, departing);
  }

  private static Remark verdict(Reading reading) {
    List<Trial> departing = reading.departing();
    if (departing.isEmpty()) {
      return Remark.of(Kind.OK, "Agrees at each height, for z0 from 0.005 to 1 m.");
    }
    Comparator<Trial> order = Comparator.comparingDouble(Trial::difference);
    Trial least = Collections.min(departing, order);
    boolean low = least.difference() < 0;
    Trial worst = low ? least : Collections.max(departing, order);
    return Remark.of(
        low ? Kind.LOW : Kind.HIGH,
        String.format(
            Locale.ROOT,
            "Departs on the %s side. Worst at %s %s with z0 = %s %s: %.3f against %.3f.%s",
            low ? "unsafe" : "safe",
            Numbers.exact(worst.z()),
            reading.height().height().symbol(),
            Numbers.show(worst.z0()),
            reading.ground().height().symbol(),
            worst.kz(),
            worst.right(),
            departing.stream()
                    .allMatch(each -> each.z() < PowerLaw.usualLowestHeight(reading.height()))
                ? " It departs only below the 15 ft floor."
                : ""));
  }
}
