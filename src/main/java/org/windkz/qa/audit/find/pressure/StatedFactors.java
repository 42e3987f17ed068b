package org.windkz.qa.audit.find.pressure;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.Ref;

/** The cells that give V and the factors of qz, for the job or for one line of a table. */
final class StatedFactors {
  private final CalcBook calc;
  private final Set<Integer> withPressure;
  private final Map<Quantity, Map<Optional<Ref>, List<Ref>>> byLine = new EnumMap<>(Quantity.class);

  StatedFactors(CalcBook calc, Collection<Ref> pressures) {
    this.calc = calc;
    withPressure = pressures.stream().map(Ref::sheet).collect(toSet());
  }

  /** Those in a pressure's own line, or else those of the job. */
  List<Ref> of(Quantity quantity, Ref pressure) {
    List<Ref> own = inLine(quantity, pressure);
    return own.isEmpty() ? lines(quantity).getOrDefault(Optional.empty(), List.of()) : own;
  }

  List<Ref> inLine(Quantity quantity, Ref pressure) {
    return lines(quantity).getOrDefault(line(pressure), List.of());
  }

  /** Whether a cell is on another sheet, which has pressures of its own. */
  boolean isForAnother(Ref cell, Ref pressure) {
    return cell.sheet() != pressure.sheet() && withPressure.contains(cell.sheet());
  }

  private Map<Optional<Ref>, List<Ref>> lines(Quantity quantity) {
    return byLine.computeIfAbsent(
        quantity,
        key ->
            calc.captions.captioned(key).stream()
                .collect(
                    groupingBy(
                        cell -> line(cell).filter(first -> calc.captions.isInColumn(cell)))));
  }

  private static Optional<Ref> line(Ref cell) {
    return Optional.of(cell.moved(0, -cell.column()));
  }
}
