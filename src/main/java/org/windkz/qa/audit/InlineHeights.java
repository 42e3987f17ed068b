package org.windkz.qa.audit;

import static org.windkz.qa.audit.Height.PROBE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.windkz.function.Value;

/** Finds heights that no cell holds, because the Kz formula works them out itself. */
final class InlineHeights {
  private static final int MOST_PROBED = 20;

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;

  InlineHeights(Graph graph, Bench bench, Labels labels) {
    this.graph = graph;
    this.bench = bench;
    this.labels = labels;
  }

  /**
   * Each way to drive a sum such as that in MAX(level - grade, 15), or a height in mm or inches.
   */
  List<Height> of(Ref kz) {
    if (!graph.is(kz, Trait.POWER)) {
      return List.of();
    }
    return Stream.concat(
            graph.is(kz, Trait.SUM) ? floored(kz).flatMap(part -> sum(kz, part)) : Stream.empty(),
            graph.operands(kz).stream().limit(MOST_PROBED).flatMap(cell -> small(cell).stream()))
        .toList();
  }

  private Optional<Height> small(Ref cell) {
    return labels
        .smallUnit(cell)
        .map(
            unit ->
                new Height(
                    cell, unit.to(unit.system().height(), 1), 0, Optional.of(unit.system())));
  }

  /** The parts of a formula that it compares with a floor, which shows their scale to be z's. */
  private Stream<String> floored(Ref kz) {
    List<String> tokens = FormulaText.tokens(graph.evaluated(kz));
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < tokens.size() && parts.size() < MOST_PROBED; i++) {
      boolean max = tokens.get(i).equals("MAX(");
      if (max || tokens.get(i).equals("IF(")) {
        List<String> arguments = FormulaText.inside(tokens, i);
        List<String> sides =
            max
                ? arguments
                : FormulaText.split(arguments.get(0), "<>=").stream()
                    .filter(side -> !side.isEmpty())
                    .toList();
        for (int side = 0; sides.size() == 2 && side < 2; side++) {
          double floor = bench.number(kz, sides.get(1 - side), Map.of());
          if (floor > 4 && floor <= 33) {
            parts.add(sides.get(side));
          }
        }
      }
    }
    return parts.stream().distinct();
  }

  private Stream<Height> sum(Ref kz, String part) {
    Tokens tokens = graph.parse(kz, part);
    if (!tokens.traits.contains(Trait.SUM) || tokens.areas.size() < 2) {
      return Stream.empty();
    }
    return tokens.areas.stream()
        .filter(area -> area.size() == 1)
        .map(Tokens.Area::first)
        .flatMap(
            cell -> {
              double offset = at(kz, part, cell, 0);
              double slope = (at(kz, part, cell, PROBE) - offset) / PROBE;
              boolean straight =
                  Stream.of(-PROBE, 10 * PROBE)
                      .allMatch(x -> Math.abs(at(kz, part, cell, x) - offset - slope * x) < 1e-6);
              return slope > 0 && straight
                  ? Stream.of(new Height(cell, slope, offset, Optional.empty()))
                  : Stream.empty();
            });
  }

  private double at(Ref kz, String part, Ref cell, double value) {
    return bench.number(kz, part, Map.of(cell, Value.of(value)));
  }
}
