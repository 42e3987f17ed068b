package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.wind.Exposure;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/** Decides which standard, unit and exposure a sheet's curves are to be held to. */
final class Judge {
  /** A sheet's curves in one unit, by the exposure that each may stand for. */
  record Reading(Units units, Map<Exposure, List<Sweep.Point>> curves) {}

  /** A reading against one standard. */
  record Fit(Standard standard, List<Sweep> sweeps, int departures) {
    long unexplained() {
      return sweeps.stream().filter(sweep -> !sweep.isExplained()).count();
    }
  }

  /** The fit that is reported, and the standards that the sheet matches. */
  record Ruling(Fit fit, List<Standard> matches) {}

  private record Question(List<Reading> readings, Set<Standard> claimed) {}

  /** Ties go to the first. */
  private static final List<Standard> ORDER =
      List.of(
          Standard.ASCE_7_16,
          Standard.ASCE_7_10,
          Standard.ASCE_7_05,
          Standard.ASCE_7_22,
          Standard.LTS,
          Standard.LRFDLTS,
          Standard.BRIDGE);

  private final Optional<Standard> stated;
  private final Optional<Procedure> procedure;
  private final Map<Standard, Judge> narrowed = new EnumMap<>(Standard.class);
  private final Map<Question, Ruling> rulings = new HashMap<>();

  Judge(Optional<Standard> stated, Optional<Procedure> procedure) {
    this.stated = stated;
    this.procedure = procedure;
  }

  /** The judge that holds every cell to one standard. */
  Judge against(Standard standard) {
    return narrowed.computeIfAbsent(standard, key -> new Judge(Optional.of(key), procedure));
  }

  Ruling rule(List<Reading> readings, Set<Standard> claimed) {
    return rulings.computeIfAbsent(new Question(readings, claimed), this::answer);
  }

  private Ruling answer(Question question) {
    List<Fit> fits = new ArrayList<>();
    for (Standard standard : ORDER) {
      boolean asked =
          stated.equals(Optional.of(standard)) || question.claimed().equals(Set.of(standard));
      for (Reading reading : question.readings()) {
        Map<Exposure, List<Sweep.Point>> curves = reading.curves();
        if (standard.isForSupports() && new HashSet<>(curves.values()).size() > 1) {
          if (!asked || !curves.containsKey(Exposure.C)) {
            continue;
          }
          curves = Map.of(Exposure.C, requireNonNull(curves.get(Exposure.C)));
        } else if (standard.isForSupports()) {
          if (!asked && !curves.containsKey(Exposure.C)) {
            continue;
          }
          curves = Map.of(Exposure.C, curves.values().iterator().next());
        }
        List<Sweep> sweeps =
            curves.entrySet().stream()
                .map(each -> sweep(standard, reading.units(), each.getKey(), each.getValue()))
                .toList();
        fits.add(
            new Fit(
                standard,
                sweeps,
                sweeps.stream().mapToInt(sweep -> sweep.departing().size()).sum()));
      }
    }
    List<Standard> matches =
        fits.stream()
            .filter(fit -> fit.departures() == 0)
            .map(Fit::standard)
            .distinct()
            .sorted()
            .toList();
    Set<Standard> wanted = stated.map(Set::of).orElse(question.claimed());
    List<Fit> allowed =
        fits.stream().filter(fit -> wanted.isEmpty() || wanted.contains(fit.standard())).toList();
    if (allowed.isEmpty()) {
      throw new CannotCheck(
          "it gives no number in Exposure C, the only one that the standard for supports has");
    }
    Fit best =
        allowed.stream()
            .filter(fit -> fit.departures() == 0)
            .findFirst()
            .orElseGet(
                () ->
                    allowed.stream()
                        .min(
                            Comparator.comparingLong(Fit::unexplained)
                                .thenComparingDouble(Judge::distance))
                        .orElseThrow());
    return new Ruling(best, matches);
  }

  private static double distance(Fit fit) {
    return fit.sweeps().stream()
        .flatMapToDouble(
            sweep ->
                sweep.departing().stream().mapToDouble(point -> Math.abs(sweep.difference(point))))
        .sum();
  }

  /** Without a stated procedure, either floor in B is right. */
  private Sweep sweep(Standard standard, Units units, Exposure exposure, List<Sweep.Point> points) {
    List<Procedure> procedures =
        procedure
            .map(List::of)
            .orElse(
                exposure == Exposure.B
                    ? List.of(Procedure.DIRECTIONAL, Procedure.ENVELOPE)
                    : List.of(Procedure.DIRECTIONAL));
    List<Sweep> sweeps =
        procedures.stream()
            .map(each -> new Sweep(new Situation(standard, 0, exposure, units, each), points))
            .toList();
    return sweeps.stream()
        .min(Comparator.comparingInt(sweep -> sweep.departing().size()))
        .orElseThrow();
  }
}
