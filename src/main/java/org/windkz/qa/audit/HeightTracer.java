package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.windkz.qa.audit.Height.PROBE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windkz.function.Value;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Numbers;
import org.windkz.wind.Units;

/**
 * Follows a height upstream through copies, floors, caps, rounding and conversions, so that typing
 * it bypasses none of them.
 */
final class HeightTracer {
  private static final int MOST_PROBED = 80;
  private static final String CAP = "z_?max|\\bmax(imum|\\b)|\\bcap\\b|limit|z_?g\\b|gradient";
  private static final Set<Double> FLOORS = Set.of(15.0, 4.572, 4.57, 4.6, 4.5, 16.0, 16.4, 33.0);
  private static final double FOOT = LengthUnit.FOOT.to(LengthUnit.METRE, 1);
  private static final List<Double> TRIALS = List.of(2.0, 6.0, 10.0, 13.0, 20.0, 40.0, 50.0, PROBE);

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;

  HeightTracer(Graph graph, Bench bench, Labels labels) {
    this.graph = graph;
    this.bench = bench;
    this.labels = labels;
  }

  /**
   * Where the height that a Kz reads from a cell comes from. A row whose height is a copy of the
   * floor is driven in its own cell, so that the floor stays.
   */
  Height source(Ref kz, Ref cell) {
    Height source = trace(Height.of(cell));
    return graph.operands(kz).contains(source.cell())
            && isFloor(source.cell())
            && !graph.text(cell).contains("MAX(")
        ? Height.of(cell)
        : source;
  }

  boolean holdsNumber(Ref cell) {
    return graph.formulas.containsKey(cell) || !(bench.value(cell) instanceof Value.Text);
  }

  /**
   * In MAX(z, zmin) both act alike, so only the caption, the value or the source tells them apart.
   */
  boolean isFloor(Ref cell) {
    if (labels.says(cell, "z_?min|\\bmin(imum|\\b)|lowest|floor (on|of|for)|^floor\\W*$")
        && !labels.says(cell, "max\\(")) {
      return true;
    }
    if (labels.isHeight(cell)) {
      return false;
    }
    return equalsFloor(cell);
  }

  private boolean equalsFloor(Ref cell) {
    return bench.value(cell) instanceof Value.Num number && FLOORS.contains(number.value());
  }

  /** Whether a cell is one of a run such as MIN(20, h), MIN(30, h), where the cap is the height. */
  boolean isStorey(Ref cell, Ref roof) {
    return graph.is(cell, Trait.LIMIT)
        && cell.neighbours().stream()
            .anyMatch(
                each ->
                    graph.operands(each).contains(roof)
                        && graph.functions(each).equals(graph.functions(cell))
                        && graph.is(each, Trait.POWER) == graph.is(cell, Trait.POWER));
  }

  /** The cells at which a table of heights may end, as in IF(z > h, "", ...). */
  List<Ref> roofs(Ref cell) {
    return graph.operands(cell).stream()
        .filter(
            each ->
                isStorey(cell, each)
                    && labels.says(each, "roof|ridge|eave|^h\\b|height")
                    && !labels.says(each, CAP)
                    && !isFloor(each))
        .toList();
  }

  /** The height among cells that all act as one. Refuses if that cannot be told. */
  Optional<Ref> choose(List<Ref> cells) {
    List<Ref> heights =
        cells.size() < 2 ? cells : cells.stream().filter(cell -> !isFloor(cell)).toList();
    if (heights.size() > 1) {
      // One may only feed another, as z feeds MAX(z, 15).
      List<Ref> all = heights;
      heights =
          all.stream()
              .filter(
                  cell ->
                      all.stream()
                          .noneMatch(
                              other -> graph.upstream(other, other, MOST_PROBED).contains(cell)))
              .toList();
    }
    if (heights.size() > 1) {
      // The first row of a printed table is headed z, but serves as the floor.
      heights =
          heights.stream().filter(cell -> !(equalsFloor(cell) && graph.isInRange(cell))).toList();
    }
    if (heights.size() != 1 && !cells.isEmpty()) {
      throw new CannotCheck(
          "z could be "
              + cells.stream().limit(4).map(graph::name).collect(joining(" or "))
              + "; name the cells with --kz and --z");
    }
    return heights.stream().findFirst();
  }

  private Height trace(Height height) {
    Ref cell = height.cell();
    if (roofs(cell).stream().anyMatch(graph.passed(cell)::contains)) {
      return itself(height);
    }
    Map<Ref, Height> same = new LinkedHashMap<>();
    List<Height> parts = new ArrayList<>();
    List<Ref> cut = new ArrayList<>();
    for (Ref each : graph.operands(cell)) {
      if (!holdsNumber(each)) {
        continue;
      }
      double low = at(cell, each, PROBE);
      double slope = (at(cell, each, 2 * PROBE) - low) / PROBE;
      double offset = low - slope * PROBE;
      if (!(slope > 0)
          || !(Math.abs(at(cell, each, 1.5 * PROBE) - low - slope * PROBE / 2) < 0.1)) {
        cut.add(each);
        continue;
      }
      boolean converts = Math.abs(slope * FOOT - 1) < 0.01 || Math.abs(slope / FOOT - 1) < 0.01;
      if (Math.abs(offset) < 1e-6 && Math.abs(slope - 1) < 1e-9) {
        if (!onlyLimits(cell, each)) {
          // Such as a mean roof height, which is the eave's only while the roof is flat.
          return itself(height);
        }
        same.put(each, new Height(each, height.slope(), height.offset(), height.units()));
      } else if (Math.abs(offset) < 0.1 && converts && height.isDirect()) {
        same.put(each, new Height(each, 1, 0, Optional.of(slope > 1 ? Units.METRES : Units.FEET)));
      } else {
        parts.add(
            new Height(
                each,
                height.slope() * slope,
                height.slope() * offset + height.offset(),
                height.units()));
      }
    }
    boolean limits = graph.is(cell, Trait.LIMIT);
    // A floor kept in a cell passes for the height where the real one is a sum.
    same.keySet().removeIf(each -> limits && !parts.isEmpty() && isFloor(each));
    if (!same.isEmpty() && (limits || parts.isEmpty() || same.size() == 1)) {
      return trace(requireNonNull(same.get(choose(List.copyOf(same.keySet())).orElseThrow())));
    }
    if (limits && !parts.isEmpty()) {
      return parts.stream()
          .min(Comparator.comparingDouble(part -> Math.abs(part.slope() - 1)))
          .orElseThrow();
    }
    cut.removeIf(each -> !isCutHeight(cell, each));
    return cut.size() == 1
        ? trace(new Height(cut.get(0), height.slope(), height.offset(), height.units()))
        : itself(height);
  }

  /** Whether a formula hands on another cell's height, capped or rounded. */
  private boolean isCutHeight(Ref cell, Ref each) {
    return graph.passed(cell).contains(each)
        && !isFloor(each)
        && !labels.says(each, CAP)
        && !isStorey(cell, each)
        && TRIALS.stream().filter(height -> at(cell, each, height) == height).count() > 1
        && onlyLimits(cell, each);
  }

  /** Whether a formula's value is everywhere another cell's, or else does not move with it. */
  private boolean onlyLimits(Ref cell, Ref each) {
    return !graph.is(cell, Trait.LIMIT)
        || TRIALS.stream()
            .map(height -> height + 0.01)
            .allMatch(
                height -> {
                  double value = at(cell, each, height);
                  return !(Math.abs(value - height) > 0.1)
                      || value == at(cell, each, height + 0.001);
                });
  }

  private Height itself(Height height) {
    Ref cell = height.cell();
    List<String> tokens = FormulaText.tokens(graph.text(cell));
    boolean floors =
        tokens.contains("MAX(")
            || (tokens.contains("<")
                && FLOORS.stream().map(Numbers::exact).anyMatch(tokens::contains));
    if (floors
        && !graph.is(cell, Trait.LOOKUP)
        && bench.value(cell) instanceof Value.Num
        && !graph.operands(cell).isEmpty()) {
      throw new CannotCheck(
          "typing z into "
              + graph.name(cell)
              + " could bypass a floor in its formula; name the cells with --kz and --z");
    }
    return height;
  }

  private double at(Ref result, Ref cell, double value) {
    return bench.number(result, Map.of(cell, Value.of(value)));
  }
}
