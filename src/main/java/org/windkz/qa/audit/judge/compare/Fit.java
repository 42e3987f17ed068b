package org.windkz.qa.audit.judge.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.drive.Response;
import org.windkz.qa.audit.find.inputs.ExposureInput;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.wind.Exposure;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/**
 * A formula's curves against the standard that they are held to.
 *
 * @param matches every standard with which they agree
 */
public record Fit(Standard standard, List<Sweep> sweeps, List<Standard> matches) {
  /** Ties go to the first. */
  static final List<Standard> ORDER =
      List.of(
          Standard.ASCE_7_16,
          Standard.ASCE_7_10,
          Standard.ASCE_7_05,
          Standard.ASCE_7_22,
          Standard.LTS,
          Standard.LRFDLTS,
          Standard.BRIDGE);

  /**
   * What is known of a formula. Only what is left open is chosen by the best fit.
   *
   * @param input the cell that chooses the exposure, or that should
   * @param exposure the one exposure to which it is held
   * @param standards those that it may be held to; any, if there is none
   */
  public record Question(
      Response response,
      Optional<ExposureInput> input,
      Optional<Exposure> exposure,
      Set<Standard> standards,
      Optional<Procedure> procedure) {}

  public static Fit of(Question question) {
    List<Fit> fits = new ArrayList<>();
    for (Standard standard : ORDER) {
      for (Units units : question.response().curves().keySet()) {
        Map<Exposure, Response.Curve> curves =
            requireNonNull(question.response().curves().get(units));
        for (List<Exposure> reading : readings(question, standard, curves)) {
          List<Sweep> sweeps = new ArrayList<>();
          for (Exposure each : reading) {
            Situation basis = new Situation(standard, 0, each, units, Procedure.DIRECTIONAL);
            sweeps.add(sweep(basis, requireNonNull(curves.get(each)), question.procedure()));
          }
          fits.add(new Fit(standard, sweeps, List.of()));
        }
      }
    }
    List<Standard> matches =
        fits.stream().filter(Fit::agrees).map(Fit::standard).distinct().sorted().toList();
    fits.removeIf(
        fit -> !question.standards().isEmpty() && !question.standards().contains(fit.standard()));
    if (fits.isEmpty()) {
      throw new CannotCheck("it gives a number at too few heights; fill in the sheet's inputs");
    }
    Comparator<Fit> nearest =
        Comparator.comparingDouble(Fit::unexplained)
            .thenComparing(fit -> fit.standard().edition().isEmpty())
            .thenComparingDouble(Fit::distance);
    Fit best =
        fits.stream()
            .filter(Fit::agrees)
            .findFirst()
            .orElseGet(() -> Collections.min(fits, nearest));
    return new Fit(best.standard, best.sweeps, matches);
  }

  /**
   * The sets of exposures for which the curves may stand. The standards for supports have only C.
   */
  private static List<List<Exposure>> readings(
      Question question, Standard standard, Map<Exposure, Response.Curve> curves) {
    // An input that the formula does not read is taken to serve ASCE 7, so others are held to it as
    // saved.
    Optional<ExposureInput> unread =
        question.input().filter(input -> !input.read() && standard.edition().isEmpty());
    Optional<Exposure> held = question.exposure().or(() -> unread.flatMap(ExposureInput::saved));
    List<Exposure> open =
        curves.keySet().stream().filter(each -> held.orElse(each) == each).toList();
    if (standard.isForSupports()) {
      boolean may =
          question.standards().equals(Set.of(standard))
              || (open.contains(Exposure.C)
                  && open.stream().map(curves::get).distinct().count() == 1);
      return may && curves.containsKey(Exposure.C) ? List.of(List.of(Exposure.C)) : List.of();
    }
    return question.input().isPresent() && !open.isEmpty()
        ? List.of(open)
        : open.stream().map(List::of).toList();
  }

  private static Sweep sweep(Situation basis, Response.Curve curve, Optional<Procedure> procedure) {
    return procedures(procedure, basis.exposure()).stream()
        .map(each -> new Sweep(basis.with(each), curve))
        .min(Comparator.comparingInt(sweep -> sweep.departing().size()))
        .orElseThrow();
  }

  /** Without a stated procedure, either floor in B is right. */
  static List<Procedure> procedures(Optional<Procedure> stated, Exposure exposure) {
    boolean either = stated.isEmpty() && exposure == Exposure.B;
    return either
        ? List.of(Procedure.DIRECTIONAL, Procedure.ENVELOPE)
        : List.of(stated.orElse(Procedure.DIRECTIONAL));
  }

  Situation first() {
    return sweeps.get(0).basis();
  }

  private boolean agrees() {
    return sweeps.stream().allMatch(sweep -> sweep.departing().isEmpty());
  }

  /** The share of the curves that are neither the standard's nor a known mistake's. */
  public double unexplained() {
    return (double) sweeps.stream().filter(sweep -> !sweep.isExplained()).count() / sweeps.size();
  }

  private double distance() {
    return sweeps.stream()
        .flatMap(sweep -> sweep.departing().stream())
        .mapToDouble(point -> Math.abs(point.difference()))
        .sum();
  }
}
