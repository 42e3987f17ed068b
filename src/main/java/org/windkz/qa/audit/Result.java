package org.windkz.qa.audit;

import java.util.Comparator;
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
