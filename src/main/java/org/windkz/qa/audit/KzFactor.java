package org.windkz.qa.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds Kz among the factors of a qz formula. */
final class KzFactor {
  private KzFactor() {}

  /**
   * The product of the coefficient and the power, if the formula is a plain product that holds
   * both. Inside a choice or a sum, the rest of the formula might supply a floor.
   */
  static Optional<String> of(Graph graph, Ref cell) {
    if (!graph.is(cell, Trait.POWER) || !graph.reaches(cell, Trait.PRESSURE)) {
      return Optional.empty();
    }
    List<String> kept = new ArrayList<>();
    boolean peak = false;
    boolean power = false;
    boolean pressure = false;
    for (String factor : factors(unrounded(graph.evaluated(cell)))) {
      Tokens tokens = graph.parse(cell, factor);
      boolean isPeak = holds(graph, tokens, Trait.PEAK);
      boolean isPower = tokens.traits.contains(Trait.POWER);
      if (holds(graph, tokens, Trait.PRESSURE)) {
        pressure = true;
      } else if (isPeak || isPower) {
        kept.add(factor);
        peak |= isPeak;
        power |= isPower;
      }
    }
    return peak && power && pressure ? Optional.of(String.join("*", kept)) : Optional.empty();
  }

  private static boolean holds(Graph graph, Tokens factor, Trait trait) {
    return factor.traits.contains(trait)
        || factor.passed.stream().anyMatch(area -> graph.reaches(area.first(), trait));
  }

  private static String unrounded(String formula) {
    return FormulaText.arguments(formula, "ROUND").map(all -> all.get(0)).orElse(formula);
  }

  private static List<String> factors(String formula) {
    String product = formula.startsWith("+") ? formula.substring(1) : formula;
    Optional<List<String>> inner = FormulaText.arguments(product, "");
    if (inner.isPresent()) {
      List<String> factors = factors(inner.get().get(0));
      return factors.size() > 1 ? factors : List.of(product);
    }
    List<String> parts = FormulaText.split(product, "*");
    if (parts.size() == 1 || FormulaText.split(product, "+-&<>=").size() > 1) {
      return List.of(product);
    }
    return parts.stream().flatMap(part -> factors(part).stream()).toList();
  }
}
