package org.windkz.qa.audit.find;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.kz.KzCandidates;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.kz.KzReader;
import org.windkz.qa.audit.find.kz.WindkzCall;
import org.windkz.qa.audit.find.pressure.Pressures;
import org.windkz.qa.audit.find.words.StatedHeight;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.sheet.Evaluator;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.qa.audit.sheet.Spreadsheet;
import org.windkz.wind.Exposure;

/** Finds every Kz and every pressure, and what the workbook says that none of them heeds. */
public final class Surveyor {
  private final CalcBook calc;
  private final Request request;
  private final KzCandidates candidates;
  private final Pressures pressures;

  public Surveyor(Spreadsheet book, Evaluator evaluator, Request request) {
    this.request = request;
    calc = new CalcBook(book, evaluator);
    candidates = new KzCandidates(calc, request);
    pressures = new Pressures(calc, request, candidates);
  }

  public Survey survey() {
    Set<Ref> used = calc.book.sources(pressures.cells());
    used.addAll(pressures.cells());
    KzReader reader = new KzReader(calc, request, candidates.found, candidates.tables, used);
    Map<Ref, KzCell> cells = new TreeMap<>();
    candidates.found.forEach(
        (cell, each) -> candidates.attempt(cell, () -> cells.put(cell, reader.read(each))));
    Set<Ref> read = readByKz(used);
    Predicate<Statement<?>> unheeded = said -> !read.contains(calc.book.origin(said.cell()));
    List<Statement<Exposure>> exposures =
        request.exposure().isPresent() ? List.of() : calc.exposures.ofJob();
    List<Statement<StatedHeight>> heights =
        request.kz().isPresent() ? List.of() : calc.heights.ofJob();
    return new Survey(
        List.copyOf(cells.values()),
        candidates.obstacles,
        WindkzCall.in(calc),
        pressures.read(cells),
        candidates.formulas.stream()
            .filter(cell -> !used.isEmpty() && !used.contains(cell) && !calc.isTyped(cell))
            .sorted()
            .toList(),
        exposures.stream().filter(unheeded.and(each -> each.weight() != Weight.SECTION)).toList(),
        heights.stream().filter(unheeded).toList(),
        heights.stream()
            .filter(each -> read.contains(each.cell()))
            .collect(toMap(Statement::cell, Statement::value)),
        heights.stream().map(Statement::cell).filter(calc::isUnread).collect(toSet()));
  }

  /** The cells on which a Kz depends: one that is used, if any is. */
  private Set<Ref> readByKz(Set<Ref> used) {
    Set<Ref> kz = candidates.cells();
    kz.removeIf(cell -> pressures.cells().contains(cell) && !candidates.formulas.contains(cell));
    if (!Collections.disjoint(used, candidates.found.keySet())) {
      kz.retainAll(used);
    }
    return calc.book.sources(kz);
  }
}
