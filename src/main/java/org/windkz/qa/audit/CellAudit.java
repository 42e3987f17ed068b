package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.qa.KzMistakes;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.Result.Kind;
import org.windkz.qa.audit.Result.Remark;
import org.windkz.wind.Exposure;
import org.windkz.wind.Units;

/** Drives one Kz cell through the heights and exposures, and says what it does. */
final class CellAudit {
  /** What the audits of a workbook's cells share. */
  record Tools(
      Graph graph, Bench bench, Labels labels, Selectors selectors, Judge judge, Request request) {}

  private final Tools tools;
  private final Ref kz;
  final Height z;
  private final Optional<Selectors.Switch> exposure;
  private final Optional<Exposure> letter;
  private final Optional<Units> units;
  private final Map<Ref, Value> typed = new HashMap<>();
  private final List<Remark> notes = new ArrayList<>();
  private final Map<Standard, Ref> claims = new EnumMap<>(Standard.class);
  final Judge.Ruling ruling;

  CellAudit(
      Tools tools,
      Ref kz,
      Height z,
      Optional<Selectors.Switch> exposure,
      Optional<Exposure> letter) {
    this.tools = tools;
    this.kz = kz;
    this.z = z;
    this.exposure = exposure;
    this.letter = letter;
    units =
        tools
            .request()
            .units()
            .or(() -> z.isDirect() ? tools.labels().units(z.cell()) : Optional.empty())
            .or(z::units);
    readEdition();
    List<Judge.Reading> readings =
        units.map(List::of).orElse(List.of(Units.values())).stream()
            .flatMap(this::readings)
            .toList();
    if (readings.isEmpty()) {
      throw new CannotCheck("it gives a number at too few heights; fill in the sheet's inputs");
    }
    if (readings.stream()
            .flatMap(each -> each.curves().values().stream())
            .allMatch(curve -> curve.stream().map(Sweep.Point::kz).distinct().count() == 1)
        && !tools.graph().upstream(kz, kz, Integer.MAX_VALUE).contains(z.cell())) {
      // Without a caption that says so, the wrong cell was probably named as z.
      if (!tools.labels().isHeight(z.cell())) {
        throw new CannotCheck("it does not depend on " + tools.graph().name(z.cell()));
      }
      note("It does not depend on the height in " + tools.graph().name(z.cell()) + ".");
    }
    ruling = tools.judge().rule(readings, Set.copyOf(claims.keySet()));
  }

  /** The audit against the same standard, with each exposure typed into a cell. */
  CellAudit drivenBy(Ref selector) {
    Judge same = tools.judge().against(ruling.fit().standard());
    return new CellAudit(
        new Tools(
            tools.graph(), tools.bench(), tools.labels(), tools.selectors(), same, tools.request()),
        kz,
        z,
        Optional.of(tools.selectors().named(kz, z, selector)),
        Optional.empty());
  }

  private void readEdition() {
    Optional<Ref> selector = tools.selectors().edition(kz, z);
    if (selector.isEmpty()) {
      claims.putAll(
          tools.labels().claims(kz, z.cell(), exposure.map(Selectors.Switch::cell).orElse(kz)));
      return;
    }
    Ref cell = selector.get();
    Optional<Value> other =
        tools.request().standard().flatMap(wanted -> tools.selectors().respelt(cell, wanted));
    other.ifPresent(value -> typed.put(cell, value));
    Standard set =
        other.flatMap(Standard::find).or(() -> tools.selectors().standard(cell)).orElseThrow();
    claims.put(set, cell);
    note(
        "The selector "
            + tools.graph().name(cell)
            + " was audited at "
            + set.label()
            + " only; --standard sets it to another.");
  }

  private Stream<Judge.Reading> readings(Units system) {
    List<Exposure> all = letter.map(List::of).orElse(List.of(Exposure.values()));
    if (exposure.isEmpty()) {
      List<Sweep.Point> curve = curve(system, Exposure.C);
      return curve.isEmpty()
          ? Stream.empty()
          : all.stream().map(each -> new Judge.Reading(system, Map.of(each, curve)));
    }
    Map<Exposure, List<Sweep.Point>> curves = new EnumMap<>(Exposure.class);
    all.forEach(each -> curves.put(each, curve(system, each)));
    curves.values().removeIf(List::isEmpty);
    return curves.isEmpty() ? Stream.empty() : Stream.of(new Judge.Reading(system, curves));
  }

  private List<Sweep.Point> curve(Units system, Exposure in) {
    List<Sweep.Point> points =
        Sweep.heights(system).stream()
            .map(height -> new Sweep.Point(height, at(height, in)))
            .filter(point -> Double.isFinite(point.kz()))
            .toList();
    return points.size() < 5 ? List.of() : points;
  }

  private double at(double height, Exposure in) {
    exposure.ifPresent(cell -> typed.put(cell.cell(), requireNonNull(cell.typed().get(in))));
    typed.put(z.cell(), z.typed(height));
    Value shown = tools.bench().value(kz, typed);
    if (shown instanceof Value.Flag flag) {
      // An IF with a branch missing gives FALSE, which qz then takes as 0.
      return flag.value() ? 1 : 0;
    }
    return shown instanceof Value.Num number ? number.value() : Double.NaN;
  }

  private void note(String text) {
    notes.add(Remark.of(Kind.NOTE, text));
  }

  Result result() {
    List<Sweep> sweeps = ruling.fit().sweeps();
    List<Remark> remarks =
        new ArrayList<>(sweeps.stream().map(sweep -> Remarks.verdict(sweep, sweeps)).toList());
    List<Standard> matches = ruling.matches();
    if (!claims.isEmpty() && !matches.isEmpty() && Collections.disjoint(claims.keySet(), matches)) {
      remarks.add(
          Remark.of(
              Kind.LABEL,
              tools.graph().name(claims.values().iterator().next())
                  + " claims "
                  + Remarks.list(claims.keySet())
                  + ", but the sheet matches "
                  + Remarks.list(matches)
                  + "."));
    }
    List<Standard> unmet =
        claims.keySet().stream().filter(each -> !matches.contains(each)).toList();
    if (tools.request().standard().isEmpty() && !unmet.isEmpty() && unmet.size() < claims.size()) {
      note(
          "The sheet also names "
              + Remarks.list(unmet)
              + ", which it does not match; if that governs, give it in --standard.");
    }
    Map<String, List<String>> higher = new LinkedHashMap<>();
    for (Sweep sweep : sweeps) {
      Exposure in = sweep.basis().exposure();
      List<Double> missing = new ArrayList<>(Sweep.heights(sweep.basis().units()));
      sweep.points().forEach(point -> missing.remove(point.z()));
      if (!missing.isEmpty()) {
        note(
            "Exposure "
                + in
                + ": an error or text, and so nothing to judge, at "
                + (missing.size() > 1 ? missing.size() + " of the heights from " : "")
                + Sweep.span(missing.get(0), missing.get(missing.size() - 1))
                + " "
                + sweep.unit()
                + ".");
      }
      Remarks.higherUp(sweep, height -> at(height, in))
          .filter(text -> sweep.worst().isEmpty() || text.contains("zg") || text.contains("capped"))
          .ifPresent(text -> higher.computeIfAbsent(text, key -> new ArrayList<>()).add(in.name()));
      if (in == Exposure.B
          && tools.request().procedure().isEmpty()
          && sweep.basis().standard().edition().isPresent()
          && sweep.worst().isEmpty()) {
        note(Remarks.floor(sweep));
      }
    }
    higher.forEach(
        (text, letters) ->
            note("Above 500 ft (150 m), in " + String.join(", ", letters) + ", " + text));
    exposure.ifPresent(
        cell -> {
          if (sweeps.size() < Exposure.values().length
              && letter.isEmpty()
              && !ruling.fit().standard().isForSupports()) {
            remarks.add(
                Remark.of(
                    Kind.NOT_CHECKED,
                    "There is no number with "
                        + Stream.of(Exposure.values())
                            .filter(
                                each ->
                                    sweeps.stream()
                                        .noneMatch(sweep -> sweep.basis().exposure() == each))
                            .map(Exposure::name)
                            .collect(joining(" or "))
                        + " typed into "
                        + tools.graph().name(cell.cell())
                        + "; --exposure with a letter audits one alone."));
          }
          typed.put(cell.cell(), cell.unknown());
          typed.put(z.cell(), z.trial());
          if (tools.bench().number(kz, typed) > 0) {
            note(
                "Exposure "
                    + cell.unknown().plain()
                    + " gives a number: "
                    + KzMistakes.UNKNOWN_LETTER
                    + ".");
          }
        });
    remarks.addAll(notes);
    return new Result(
        List.of(tools.graph().name(kz)), mapping(), tools.graph().text(kz), sweeps, remarks);
  }

  private String mapping() {
    Sweep first = ruling.fit().sweeps().get(0);
    String against = ruling.fit().standard().label();
    String why =
        tools.request().standard().isPresent()
            ? ""
            : !claims.isEmpty()
                ? ", which the sheet names"
                : ruling.matches().isEmpty() ? ", the nearest" : "";
    return "z is "
        + (z.isDirect() ? "" : "driven through ")
        + tools.graph().name(z.cell())
        + ", in "
        + first.unit()
        + (units.isEmpty() ? " (by the best fit)" : "")
        + "; "
        + exposure
            .map(cell -> "the exposure is " + tools.graph().name(cell.cell()))
            .orElse(
                "the constants are for one exposure, taken as "
                    + first.basis().exposure()
                    + (letter.isEmpty() ? " (by the best fit)" : ""))
        + ". Matches "
        + (ruling.matches().isEmpty() ? "no standard" : Remarks.list(ruling.matches()))
        + ". Judged against "
        + against
        + why
        + tools
            .request()
            .procedure()
            .map(procedure -> ", " + procedure.label() + " procedure")
            .orElse("")
        + ".";
  }
}
