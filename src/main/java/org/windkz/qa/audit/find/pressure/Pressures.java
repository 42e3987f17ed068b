package org.windkz.qa.audit.find.pressure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.kz.KzCandidates;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.Ref;

/** The workbook's velocity pressures, each with what it takes as its Kz. */
public final class Pressures {
  private final CalcBook calc;
  private final KzCandidates candidates;
  private final PressureFinder finder;
  private final Map<Ref, List<Term>> terms;
  private final Map<Ref, List<Term>> kzTerms = new HashMap<>();

  /** Whatever a pressure uses in the place of Kz is added to the candidates. */
  public Pressures(CalcBook calc, Request request, KzCandidates candidates) {
    this.calc = calc;
    this.candidates = candidates;
    finder = new PressureFinder(calc, candidates.cells());
    terms = finder.find();
    terms.forEach((cell, all) -> kzTerms.put(cell, kzAmong(cell, all)));
    boolean anyUsesKz = kzTerms.values().stream().anyMatch(each -> !each.isEmpty());
    terms
        .entrySet()
        .removeIf(
            each ->
                kzOf(each.getKey()).isEmpty()
                    && (request.kz().isPresent()
                        || (anyUsesKz
                            && !calc.is(each.getKey(), Quantity.PRESSURE)
                            && finder.isBase(each.getValue()))));
    if (request.kz().isEmpty()) {
      terms.forEach(this::follow);
      if (terms.isEmpty() && candidates.found.keySet().stream().allMatch(calc::isUnread)) {
        for (Ref cell : calc.captions.captioned(Quantity.LOAD)) {
          candidates.obstacles.put(cell, "it is a wind pressure, but no pressure uses a Kz");
        }
      }
    }
  }

  public Set<Ref> cells() {
    return terms.keySet();
  }

  private List<Term> kzOf(Ref cell) {
    return kzTerms.getOrDefault(cell, List.of());
  }

  private List<Term> kzAmong(Ref cell, List<Term> all) {
    return candidates.found.containsKey(cell) && candidates.inside(cell).isPresent()
        ? all.stream()
            .filter(term -> term.power() == 1 && candidates.isPartOfKz(term.part()))
            .toList()
        : all.stream().filter(finder::isKz).limit(1).toList();
  }

  private void follow(Ref cell, List<Term> all) {
    if (kzOf(cell).isEmpty() && all.size() > 1 && !candidates.obstacles.containsKey(cell)) {
      kzTerms.put(cell, finder.standIn(all).stream().toList());
    }
    kzOf(cell).stream()
        .filter(term -> !candidates.formulas.contains(cell) && !finder.isJudged(term))
        .forEach(term -> candidates.addUsed(cell, term.part()));
  }

  /** Each pressure that can be judged, factor by factor. */
  public List<Pressure> read(Map<Ref, KzCell> kzCells) {
    ExpectedKz expected = new ExpectedKz(calc, kzCells);
    StatedFactors stated = new StatedFactors(calc, cells());
    return terms.entrySet().stream()
        .filter(
            each ->
                !candidates.obstacles.containsKey(each.getKey())
                    && !calc.changesTerrain(each.getKey()))
        .map(
            each -> {
              Ref cell = each.getKey();
              Optional<Ref> used = usedBy(cell);
              return new PressureFactors(calc, stated, cell, each.getValue(), kzOf(cell))
                  .read(used, expected.of(cell, used));
            })
        .toList();
  }

  private Optional<Ref> usedBy(Ref cell) {
    return candidates.found.containsKey(cell)
        ? Optional.of(cell)
        : kzOf(cell).stream().findFirst().map(term -> term.cell().orElse(cell));
  }
}
