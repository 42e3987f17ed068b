package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.windkz.function.Value;
import org.windkz.qa.audit.Result.Kind;
import org.windkz.qa.audit.Result.Remark;
import org.windkz.wind.Numbers;

/**
 * Finds what driving a formula cannot show: a number typed in place of Kz, and a formula in a table
 * that reads another row's height.
 */
final class Strays {
  private static final int MOST_PROBED = 40;

  /** The way in which a table of heights runs. A line is one height's row, or its column. */
  private enum Axis {
    DOWN,
    ACROSS;

    Ref step(Ref cell, int lines) {
      return this == DOWN ? cell.moved(lines, 0) : cell.moved(0, lines);
    }

    int line(Ref cell) {
      return this == DOWN ? cell.row() : cell.column();
    }

    /** The cell that is in line with one, and in the same series as another. */
    Ref meet(Ref inLine, Ref series) {
      return step(series, line(inLine) - line(series));
    }

    Ref series(Ref cell) {
      return step(cell, -line(cell));
    }
  }

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;
  private final Map<Ref, Result> results;
  private final Map<Ref, Mapping> mappings;
  private final Set<Ref> working = new HashSet<>();
  private final Map<Ref, Result> found = new TreeMap<>();

  Strays(
      Graph graph,
      Bench bench,
      Labels labels,
      Map<Ref, Result> results,
      Map<Ref, Mapping> mappings) {
    this.graph = graph;
    this.bench = bench;
    this.labels = labels;
    this.results = results;
    this.mappings = mappings;
    Deque<Ref> waiting = new ArrayDeque<>(results.keySet());
    while (!waiting.isEmpty()) {
      graph.precedents(waiting.remove()).stream().filter(working::add).forEach(waiting::add);
    }
  }

  /** New results, and replacements, for the cells of tables. */
  Map<Ref, Result> inTables() {
    for (Axis axis : Axis.values()) {
      Map<Ref, Ref> heights = new TreeMap<>();
      Map<List<Ref>, Integer> sizes = new HashMap<>();
      mappings.keySet().forEach(kz -> beside(axis, kz).ifPresent(z -> heights.put(kz, z)));
      heights.forEach(
          (kz, z) -> sizes.merge(List.of(axis.series(kz), axis.series(z)), 1, Integer::sum));
      heights.forEach(
          (kz, z) -> {
            boolean several = sizes.getOrDefault(List.of(axis.series(kz), axis.series(z)), 0) > 1;
            walk(axis, -1, kz, z, several, heights.keySet());
            walk(axis, 1, kz, z, several, heights.keySet());
          });
      compareExposures(axis);
    }
    return found;
  }

  /** Where the lines of a table each have their own exposure, one formula may miss its own. */
  private void compareExposures(Axis axis) {
    Map<Ref, Set<Ref>> own = new HashMap<>();
    mappings.forEach(
        (kz, mapping) ->
            mapping
                .exposure()
                .filter(at -> at.sheet() == kz.sheet() && axis.line(at) == axis.line(kz))
                .ifPresent(
                    at -> own.computeIfAbsent(axis.series(kz), key -> new HashSet<>()).add(at)));
    own.values()
        .removeIf(
            letters ->
                letters.size() < 2 || letters.stream().map(axis::series).distinct().count() > 1);
    mappings.forEach(
        (kz, mapping) -> {
          Set<Ref> letters = own.get(axis.series(kz));
          if (letters == null) {
            return;
          }
          Ref beside = axis.meet(kz, letters.iterator().next());
          if (labels.letter(beside).isPresent()
              && !mapping.exposure().equals(Optional.of(graph.origin(beside)))
              && !letters.contains(beside)) {
            String text =
                "It stands beside the exposure in "
                    + graph.name(beside)
                    + ", but reads "
                    + mapping.exposure().map(at -> "the one in " + graph.name(at)).orElse("none")
                    + ".";
            found.put(
                kz,
                found
                    .getOrDefault(kz, requireNonNull(results.get(kz)))
                    .with(Remark.of(Kind.LABEL, text)));
          }
        });
  }

  /** The cell in a formula's own line that shows its height. */
  private Optional<Ref> beside(Axis axis, Ref kz) {
    Ref z = requireNonNull(mappings.get(kz)).z().cell();
    return graph.upstream(kz, kz, MOST_PROBED).stream()
        .filter(each -> each.sheet() == kz.sheet() && axis.line(each) == axis.line(kz))
        .filter(each -> each.equals(z) || graph.upstream(each, each, MOST_PROBED).contains(z))
        .filter(each -> each.equals(z) || number(each) == number(z))
        .findFirst();
  }

  /** Goes along a table from one regular formula to the next, or to the table's end. */
  private void walk(Axis axis, int way, Ref kz, Ref z, boolean several, Set<Ref> regular) {
    int gap = 0;
    for (Ref cell = axis.step(kz, way);
        gap < 2 && !regular.contains(cell);
        cell = axis.step(cell, way)) {
      Ref height = axis.meet(cell, z);
      if (Double.isNaN(number(cell)) || Double.isNaN(number(height))) {
        gap++;
        continue;
      }
      gap = 0;
      if (found.containsKey(cell) || !(several || labels.isKz(cell))) {
        continue;
      }
      if (mappings.containsKey(cell)) {
        compareHeights(axis, cell, height);
      } else if (!results.containsKey(cell)
          && !working.contains(cell)
          && !repeats(cell, height)
          && graph.precedents(cell).stream().filter(results::containsKey).count() < 2) {
        found.put(cell, judge(axis, cell, height, kz));
      }
    }
  }

  /** Whether a line only repeats a judged Kz, beside that one's own height. */
  private boolean repeats(Ref cell, Ref height) {
    Mapping copied = mappings.get(graph.origin(cell));
    return copied != null && copied.z().cell().equals(graph.origin(height));
  }

  private void compareHeights(Axis axis, Ref cell, Ref height) {
    Ref used = requireNonNull(mappings.get(cell)).z().cell();
    if (axis.series(used).equals(axis.series(height)) && number(used) != number(height)) {
      found.put(
          cell,
          requireNonNull(results.get(cell))
              .with(
                  Remark.of(
                      Kind.LABEL,
                      "It stands beside the height in "
                          + graph.name(height)
                          + ", but reads the one in "
                          + graph.name(used)
                          + ".")));
    }
  }

  /** Holds a value to the standard and the exposure that a sound neighbour follows. */
  private Result judge(Axis axis, Ref cell, Ref height, Ref neighbour) {
    String what =
        (graph.precedents(cell).isEmpty() ? "A typed number" : "Another kind of formula")
            + " stands among the Kz formulas";
    Mapping mapping = requireNonNull(mappings.get(neighbour));
    Result model = requireNonNull(results.get(neighbour));
    double z = number(height);
    Optional<Sweep> followed =
        model.kind() != Kind.OK
                || !mapping.z().isDirect()
                || hasOwnExposure(axis, neighbour, mapping)
            ? Optional.empty()
            : followed(model, bench.number(neighbour, Map.of(mapping.z().cell(), Value.of(z))), z);
    if (followed.isEmpty()) {
      return Result.of(
          graph.name(cell),
          graph.text(cell),
          Kind.NOT_CHECKED,
          what + "; restore the formula, or test the value with `windkz check`.");
    }
    Sweep.Point point = new Sweep.Point(z, number(cell));
    Sweep saved = new Sweep(followed.get().basis(), List.of(point));
    // A typed number that is right today is wrong in the other exposures that the sheet offers.
    Sweep sweep =
        saved.departs(point) || !graph.precedents(cell).isEmpty()
            ? saved
            : model.sweeps().stream()
                .map(each -> new Sweep(each.basis(), List.of(point)))
                .filter(each -> each.departs(point))
                .min(Comparator.comparingDouble(each -> each.difference(point)))
                .orElse(saved);
    Kind kind =
        !sweep.departs(point) ? Kind.OK : sweep.difference(point) < 0 ? Kind.LOW : Kind.HIGH;
    String text =
        String.format(
            Locale.ROOT,
            "%s: %.3f against %.3f at %s %s in Exposure %s.%s",
            what,
            point.kz(),
            sweep.permitted(point),
            Numbers.show(z),
            sweep.unit(),
            sweep.basis().exposure(),
            !saved.departs(point)
                ? " It agrees today, but will not follow the inputs as they do."
                : "");
    return new Result(
        List.of(graph.name(cell)),
        "",
        graph.text(cell),
        List.of(),
        List.of(new Remark(kind, text, Optional.of(sweep))));
  }

  /** Whether each line has an exposure of its own, so that a neighbour's is no guide. */
  private boolean hasOwnExposure(Axis axis, Ref kz, Mapping mapping) {
    return mapping.exposure().filter(at -> axis.line(at) == axis.line(kz)).isPresent()
        && mappings.keySet().stream()
            .filter(other -> axis.line(other) != axis.line(kz))
            .noneMatch(
                other -> requireNonNull(mappings.get(other)).exposure().equals(mapping.exposure()));
  }

  private static Optional<Sweep> followed(Result model, double kz, double z) {
    Sweep.Point point = new Sweep.Point(z, kz);
    return model.sweeps().stream()
        .filter(sweep -> z >= 0 && Double.isFinite(kz) && !sweep.departs(point))
        .min(Comparator.comparingDouble(sweep -> Math.abs(sweep.difference(point))));
  }

  /** Typed numbers elsewhere that are captioned Kz, and are no part of a formula's working. */
  Map<Ref, Result> captioned() {
    Set<Ref> multiplied = new HashSet<>();
    graph.formulas.keySet().stream()
        .filter(cell -> graph.is(cell, Trait.PRODUCT) || graph.is(cell, Trait.PRODUCTS))
        .forEach(cell -> multiplied.addAll(graph.operands(cell)));
    List<Ref> cells = new ArrayList<>(graph.cells.keySet());
    cells.removeIf(
        cell ->
            !graph.precedents(cell).isEmpty()
                || working.contains(cell)
                || results.containsKey(cell)
                || !(number(cell) > 0.3 && number(cell) < 2.5)
                || !labels.isKz(cell));
    Map<Ref, Result> typed = new TreeMap<>();
    for (Ref cell : cells) {
      boolean used =
          multiplied.contains(cell)
              || mappings.containsKey(cell.moved(-1, 0))
              || mappings.containsKey(cell.moved(1, 0));
      typed.put(
          cell,
          Result.of(
              graph.name(cell),
              graph.text(cell),
              used ? Kind.NOT_CHECKED : Kind.NOTE,
              (used
                      ? "A typed Kz is in use"
                      : "A typed number is captioned Kz, but no product uses it directly, and it is"
                          + " not judged")
                  + "; `windkz check` tests typed values."));
    }
    return typed;
  }

  private double number(Ref cell) {
    try {
      return bench.value(cell) instanceof Value.Num number ? number.value() : Double.NaN;
    } catch (CannotCheck e) {
      return Double.NaN;
    }
  }
}
