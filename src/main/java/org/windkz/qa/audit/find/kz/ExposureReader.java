package org.windkz.qa.audit.find.kz;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.windkz.function.Value;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.inputs.ExposureInput;
import org.windkz.qa.audit.find.inputs.HeightFinder;
import org.windkz.qa.audit.find.inputs.SelectorFinder;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Exposure;

/** Gathers, for one Kz, the cell that chooses its exposure and what the workbook says of that. */
final class ExposureReader {
  /**
   * @param input the cell that chooses the exposure, or that should
   * @param said the one that governs comes first
   */
  record Reading(Optional<ExposureInput> input, List<Statement<Exposure>> said) {}

  private final CalcBook calc;
  private final Request request;
  private final SelectorFinder selectors;
  private final Predicate<Ref> isUsed;
  private final Set<Ref> sources;
  private final Map<Ref, Statement<Exposure>> own = new HashMap<>();

  /** By sheet, each exposure that has a Kz of its own, and whether any such Kz is used. */
  private final Map<Integer, Map<Exposure, Boolean>> worked = new HashMap<>();

  ExposureReader(CalcBook calc, Request request, Set<Ref> kzCells, Predicate<Ref> isUsed) {
    this.calc = calc;
    this.request = request;
    this.isUsed = isUsed;
    selectors = new SelectorFinder(calc);
    sources = calc.book.sources(kzCells);
    kzCells.forEach(cell -> calc.exposures.own(cell).ifPresent(said -> own.put(cell, said)));
    own.forEach(
        (cell, said) ->
            worked
                .computeIfAbsent(cell.sheet(), key -> new EnumMap<>(Exposure.class))
                .merge(said.value(), isUsed.test(cell), Boolean::logicalOr));
  }

  Reading read(KzCandidate candidate, List<Ref> upstream) {
    if (calc.roughness(candidate.cell()).isPresent()) {
      return new Reading(Optional.empty(), said(candidate.cell(), Optional.empty()));
    }
    ToDoubleBiFunction<Ref, Value> trial = (input, value) -> trial(candidate, input, value);
    Optional<ExposureInput> input =
        request
            .exposureCell(calc.book)
            .map(at -> selectors.named(at, true, trial))
            .or(() -> selectors.exposure(upstream, candidate.z(), trial));
    List<Statement<Exposure>> said = said(candidate.cell(), input);
    if (input.isEmpty() && candidate.height().isPresent() && request.letter().isEmpty()) {
      input =
          said.stream()
              .findFirst()
              .filter(this::isLive)
              .map(first -> selectors.named(calc.book.origin(first.cell()), false, trial));
    }
    return new Reading(input, said);
  }

  /** The Kz at the first height where it gives a number, with one more value typed in. */
  private double trial(KzCandidate candidate, Ref input, Value value) {
    double kz = Double.NaN;
    for (int i = 0; i < HeightFinder.PROBES.size() && !(kz > 0); i++) {
      double probe = HeightFinder.PROBES.get(i);
      Map<Ref, Value> typed = candidate.height().map(z -> z.typed(probe)).orElseGet(HashMap::new);
      typed.put(input, value);
      kz = calc.evaluator.number(candidate.cell(), candidate.kz(), typed);
    }
    return kz;
  }

  /** What is said of a cell's exposure: by its selector, its own words, and the nearest input. */
  private List<Statement<Exposure>> said(Ref cell, Optional<ExposureInput> selector) {
    Optional<Statement<Exposure>> its = Optional.ofNullable(own.get(cell));
    Optional<Statement<Exposure>> nearest =
        calc.exposures.ofJob().stream()
            .min(
                Comparator.<Statement<Exposure>, Weight>comparing(Statement::weight)
                    .thenComparing(Statement.nearestTo(cell)));
    if (selector.isEmpty()) {
      if (request.exposure().isPresent()) {
        return request.letter().map(each -> new Statement<>(each, cell, Weight.CAPTION)).stream()
            .toList();
      }
      boolean overruled =
          its.isEmpty() || (isSingledOut(cell) && nearest.filter(this::isLive).isPresent());
      return (overruled ? nearest : its).stream().toList();
    }
    ExposureInput input = selector.get();
    if (input.saved().isEmpty()) {
      return List.of();
    }
    Statement<Exposure> chosen = new Statement<>(input.saved().get(), input.cell(), Weight.INPUT);
    return its.or(() -> nearest.filter(this::isUnreadInput))
        .filter(
            each ->
                request.exposure().isEmpty() && !calc.book.origin(each.cell()).equals(input.cell()))
        .map(other -> List.of(chosen, other))
        .orElse(List.of(chosen));
  }

  private boolean isUnreadInput(Statement<Exposure> said) {
    return said.weight() == Weight.INPUT && !sources.contains(calc.book.origin(said.cell()));
  }

  /** A sheet may work every exposure, and then use only one of them whatever its input says. */
  private boolean isSingledOut(Ref cell) {
    Collection<Boolean> used = worked.getOrDefault(cell.sheet(), Map.of()).values();
    return isUsed.test(cell) && used.size() > 1 && Collections.frequency(used, true) == 1;
  }

  /** A letter from which numbers are worked is an input, and will be changed on the next job. */
  private boolean isLive(Statement<Exposure> said) {
    return said.weight() == Weight.INPUT
        && calc.book.users(calc.book.origin(said.cell())).stream()
            .anyMatch(user -> !Double.isNaN(calc.number(user)));
  }
}
