package org.windkz.qa.audit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What was found for a cell, or for several that behave alike.
 *
 * @param cells their names
 * @param mapping how the first was driven, and against what
 * @param formula the first one's formula
 */
record Result(
    List<String> cells, String mapping, String formula, List<Sweep> sweeps, List<Remark> remarks) {
  /** The verdicts, gravest first. */
  enum Kind {
    LOW,
    HIGH,
    STALE,
    LABEL,
    NOT_CHECKED,
    OK,
    NOTE;

    String word() {
      return name().replace('_', ' ');
    }

    boolean isFinding() {
      return compareTo(NOT_CHECKED) < 0;
    }
  }

  /** One line of the report, with the curve that it is about, if any. */
  record Remark(Kind kind, String text, Optional<Sweep> sweep) {
    static Remark of(Kind kind, String text) {
      return new Remark(kind, text, Optional.empty());
    }
  }

  static Result of(String cell, String formula, Kind kind, String text) {
    return new Result(List.of(cell), "", formula, List.of(), List.of(Remark.of(kind, text)));
  }

  /** The same, with one more remark at the top. */
  Result with(Remark first) {
    return new Result(
        cells,
        mapping,
        formula,
        sweeps,
        Stream.concat(Stream.of(first), remarks.stream()).toList());
  }

  /** The same, for a Kz that was taken out of a qz formula. */
  Result within(String whole) {
    Remark note =
        Remark.of(
            Kind.NOTE, "Only the Kz inside this qz formula was judged, not its other factors.");
    return new Result(
        cells, mapping, whole, sweeps, Stream.concat(remarks.stream(), Stream.of(note)).toList());
  }

  /** One result for each set of cells that behave alike, gravest first. */
  static List<Result> grouped(Collection<Result> results) {
    return results.stream()
        .collect(
            groupingBy(each -> List.of(each.sweeps, each.remarks), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(Result::merged)
        .sorted(Comparator.comparing(Result::kind))
        .toList();
  }

  private static Result merged(List<Result> alike) {
    Result first = alike.get(0);
    return new Result(
        alike.stream().flatMap(each -> each.cells.stream()).toList(),
        first.mapping,
        first.formula,
        first.sweeps,
        first.remarks);
  }

  Kind kind() {
    return remarks.stream().map(Remark::kind).min(Comparator.naturalOrder()).orElseThrow();
  }

  String where() {
    return cells.size() <= 4
        ? String.join(", ", cells)
        : String.join(", ", cells.subList(0, 3))
            + " and "
            + (cells.size() - 3)
            + " more, to "
            + cells.get(cells.size() - 1);
  }
}
