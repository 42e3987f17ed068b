package org.windkz.qa.audit.find.pressure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.words.StatedHeight;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.sheet.Ref;

/** Finds the Kz that belongs to a pressure by its place and its caption, whichever it uses. */
final class ExpectedKz {
  private static final int REACH = 12;

  private final CalcBook calc;
  private final Map<Ref, KzCell> cells;
  private final Map<Boolean, List<KzCell>> byRoof;

  ExpectedKz(CalcBook calc, Map<Ref, KzCell> cells) {
    this.calc = calc;
    this.cells = cells;
    byRoof = cells.values().stream().collect(groupingBy(kz -> calc.isAtRoof(kz.cell())));
  }

  Optional<KzCell> of(Ref pressure, Optional<Ref> used) {
    boolean atRoof = calc.isAtRoof(pressure);
    Optional<KzCell> taken = used.map(cells::get);
    if (used.isEmpty()) {
      return firstKz(
              calc.captions.isInColumn(pressure) && !atRoof
                  ? before(pressure, 0, 1)
                  : Stream.empty())
          .or(() -> nearest(pressure, byRoof.getOrDefault(atRoof, List.of()).stream()))
          .or(() -> nearest(pressure, cells.values().stream()));
    } else if (taken.isEmpty() || used.get().equals(pressure)) {
      return Optional.empty();
    }
    Ref kz = used.get();
    if (atRoof && !calc.isAtRoof(kz)) {
      return nearest(pressure, byRoof.getOrDefault(true, List.of()).stream())
          .or(() -> atHeight(calc.heights.roof(pressure), kz));
    }
    // The same line or column of a table, or else an unused Kz further down the same form.
    Ref inRow =
        calc.captions.isInColumn(pressure)
            ? pressure.moved(0, kz.column() - pressure.column())
            : kz;
    Stream<Ref> crossing =
        Stream.of(inRow, pressure.moved(kz.row() - pressure.row(), 0))
            .filter(each -> kz.sheet() == pressure.sheet() && !each.equals(kz))
            .filter(each -> calc.isAtRoof(each) == atRoof);
    return firstKz(crossing)
        .or(() -> atHeight(calc.heights.inLine(pressure).filter(z -> !atRoof), kz))
        .or(() -> firstKz(before(pressure, 1, 0)).filter(each -> isSpare(each, atRoof)));
  }

  private boolean isSpare(KzCell kz, boolean atRoof) {
    return !kz.used()
        && !kz.evidence().inTable()
        && kz.form() == KzCell.Form.FORMULA
        && calc.isAtRoof(kz.cell()) == atRoof
        && kz.evidence().exposures().stream().noneMatch(Statement::isLocal);
  }

  /** The line of a Kz's table that stands at some other height. */
  private Optional<KzCell> atHeight(Optional<Statement<StatedHeight>> said, Ref kz) {
    double height = said.map(each -> each.value().value()).orElse(Double.NaN);
    return Double.isNaN(height) || z(requireNonNull(cells.get(kz))) == height
        ? Optional.empty()
        : cells.values().stream()
            .filter(
                each -> each.cell().sheet() == kz.sheet() && each.cell().column() == kz.column())
            .filter(each -> z(each) == height)
            .findFirst();
  }

  private static double z(KzCell kz) {
    return kz.evidence().height().map(said -> said.value().value()).orElse(kz.inputs().z());
  }

  private static Stream<Ref> before(Ref cell, int rows, int columns) {
    return IntStream.rangeClosed(1, REACH)
        .mapToObj(step -> cell.moved(-step * rows, -step * columns));
  }

  private Optional<KzCell> firstKz(Stream<Ref> places) {
    return places.map(cells::get).filter(Objects::nonNull).findFirst();
  }

  private static Optional<KzCell> nearest(Ref pressure, Stream<KzCell> all) {
    return all.filter(each -> !each.cell().equals(pressure))
        .min(Comparator.comparingLong(each -> pressure.distanceTo(each.cell())));
  }
}
