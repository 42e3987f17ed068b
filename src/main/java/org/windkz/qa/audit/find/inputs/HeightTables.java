package org.windkz.qa.audit.find.inputs;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.qa.audit.sheet.Ref;

/** The tables of heights in which Kz formulas stand, down or across. */
public final class HeightTables {
  /** A line of a table: the cell that shows its height, and the table's nearest formula. */
  public record Line(Ref height, Ref model, Statement.Weight way) {}

  private final CalcBook calc;
  private final Map<Ref, Line> lines = new TreeMap<>();
  private final Set<Ref> members = new HashSet<>();

  /** Takes each Kz formula with the cell that is its z. */
  public HeightTables(CalcBook calc, Map<Ref, Ref> formulas) {
    this.calc = calc;
    for (int down = 1; down >= 0; down--) {
      Map<Ref, Ref> regular = new TreeMap<>();
      for (Map.Entry<Ref, Ref> each : formulas.entrySet()) {
        shown(each.getKey(), each.getValue(), down).ifPresent(z -> regular.put(each.getKey(), z));
      }
      for (Map.Entry<Ref, Ref> each : regular.entrySet()) {
        Ref kz = each.getKey();
        boolean several = false;
        for (int step = -2; step <= 2; step++) {
          several |= step != 0 && formulas.containsKey(kz.moved(step * down, step * (1 - down)));
        }
        if (several) {
          members.add(kz);
        }
        for (int way : new int[] {-1, 1}) {
          walk(kz, each.getValue(), way * down, way * (1 - down), several, regular.keySet());
        }
      }
    }
  }

  /** The lines whose Kz is not a formula on that line's own height. */
  public Map<Ref, Line> irregular() {
    return lines;
  }

  public boolean isRegular(Ref kz) {
    return members.contains(kz);
  }

  /** Refuses a height that drops out of a running sum: it skips a line, or fails to rise. */
  public void requireUnbroken(Ref z) {
    for (int way : new int[] {-1, 1}) {
      Ref below = z.moved(way, 0);
      Ref before = below.moved(way, 0);
      if (adds(below, before)
          && calc.formula(z).is("+")
          && !adds(z, below)
          && (adds(z, before) || calc.number(z) <= calc.number(below))) {
        throw new CannotCheck(
            "its height "
                + z
                + " is a running sum that skips "
                + below
                + "; mend it, or confirm it with --kz and --z");
      }
    }
  }

  private boolean adds(Ref sum, Ref term) {
    return calc.formula(sum).is("+") && calc.formula(sum).cells().contains(term);
  }

  /** The cell in a formula's own row, or column, that shows its height. */
  private Optional<Ref> shown(Ref kz, Ref z, int down) {
    Predicate<Ref> inLine =
        each ->
            each.sheet() == kz.sheet()
                && (down == 1 ? each.row() == kz.row() : each.column() == kz.column());
    return inLine.test(z)
        ? Optional.of(z)
        : calc.book.upstream(calc.formula(kz), z).stream()
            .filter(
                each ->
                    inLine.test(each)
                        && calc.number(each) == calc.number(z)
                        && calc.evaluator.dependsOn(each, z))
            .findFirst();
  }

  /** Goes along a table from one regular formula to the next, or to the table's end. */
  private void walk(Ref kz, Ref z, int rows, int columns, boolean several, Set<Ref> regular) {
    int gap = 0;
    for (int step = 1;
        gap < 2 && !regular.contains(kz.moved(step * rows, step * columns));
        step++) {
      Ref cell = kz.moved(step * rows, step * columns);
      Ref height = z.moved(step * rows, step * columns);
      gap =
          Double.isNaN(calc.number(cell)) || Double.isNaN(calc.captions.length(height))
              ? gap + 1
              : 0;
      if (gap == 0
          && (calc.is(cell, Quantity.KZ) || (several && calc.is(cell, Quantity.NONE)))
          && (calc.is(height, Quantity.HEIGHT)
              || calc.captions.quantity(height) == calc.captions.quantity(z))) {
        lines.putIfAbsent(
            cell, new Line(height, kz, rows == 0 ? Statement.Weight.COLUMN : Statement.Weight.ROW));
      }
    }
  }
}
