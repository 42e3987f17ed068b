package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windkz.function.Value;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;

/** Learns which cell is z, by typing heights into a formula's precedents. */
final class HeightFinder {
  /** Above every floor and below every cap, whether it is read as feet or as metres. */
  static final double PROBE = 70;

  private static final int MOST_PROBED = 80;
  private static final Set<Double> FLOORS = Set.of(15.0, 4.572, 4.57, 4.6, 4.5, 16.0, 16.4, 33.0);
  private static final double FOOT = LengthUnit.FOOT.to(LengthUnit.METRE, 1);

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;
  private final Map<Ref, Optional<Height>> found = new HashMap<>();

  HeightFinder(Graph graph, Bench bench, Labels labels) {
    this.graph = graph;
    this.bench = bench;
    this.labels = labels;
  }

  /**
   * The height on which a cell depends as Kz does; empty if there is none. Refuses if several could
   * be.
   */
  Optional<Height> find(Ref kz) {
    Optional<Height> known = found.get(kz);
    if (known == null) {
      graph.requireEvaluable(kz);
      known = choose(search(kz, kz, new HashSet<>())).map(cell -> traced(kz, cell));
      found.put(kz, known);
    }
    return known;
  }

  /**
   * Gives a choosing cell its branch's height, if it varies with that. A wrong test or a cap makes
   * it flat where it is probed, so that it seems to have none.
   */
  boolean inherits(Ref chooser, Ref branch) {
    Height z = find(branch).orElseThrow();
    double high = bench.number(chooser, Map.of(z.cell(), z.typed(2 * PROBE)));
    double low = bench.number(chooser, Map.of(z.cell(), z.typed(1)));
    boolean varies = high > 0 && low > 0 && high != low;
    if (varies) {
      found.put(chooser, Optional.of(z));
    }
    return varies;
  }

  /**
   * A row whose height is a copy of the floor is driven in its own cell, so that the floor stays.
   */
  private Height traced(Ref kz, Ref cell) {
    Height source = trace(Height.of(cell));
    return graph.operands(kz).contains(source.cell())
            && isFloor(source.cell())
            && !graph.text(cell).contains("MAX(")
        ? Height.of(cell)
        : source;
  }

  private List<Ref> search(Ref kz, Ref from, Set<Ref> seen) {
    List<Ref> heights = new ArrayList<>();
    List<Ref> others = new ArrayList<>();
    for (Ref each : graph.operands(from)) {
      if (seen.size() >= MOST_PROBED || !seen.add(each) || !holdsNumber(each)) {
        continue;
      }
      if (!actsAsHeight(kz, each)) {
        others.add(each);
      } else if (graph.formulas.containsKey(each)
          && bench.value(each) instanceof Value.Num number
          && number.value() < 5) {
        // z / zg acts as a height too.
        List<Ref> behind =
            search(kz, each, seen).stream()
                .filter(z -> at(each, z, PROBE) > 0 && at(each, z, PROBE) < 1)
                .toList();
        heights.addAll(behind.isEmpty() ? List.of(each) : behind);
      } else {
        heights.add(each);
      }
    }
    // Only now further up, where an input check can lead to every cell of the sheet.
    if (heights.size() < 2 && heights.stream().allMatch(this::isFloor)) {
      others.forEach(each -> heights.addAll(search(kz, each, seen)));
    }
    return heights;
  }

  private boolean holdsNumber(Ref cell) {
    return graph.formulas.containsKey(cell) || !(bench.value(cell) instanceof Value.Text);
  }

  /** Kz grows by the same modest factor each time that z doubles; no other input does that. */
  private boolean actsAsHeight(Ref kz, Ref cell) {
    double middle = at(kz, cell, PROBE);
    double lower = Math.log(middle / at(kz, cell, PROBE / 2)) / Math.log(2);
    if (!(lower > 0.05 && lower < 0.5)) {
      return false;
    }
    double upper = Math.log(at(kz, cell, PROBE * 2) / middle) / Math.log(2);
    return upper > 0.65 * lower && upper < 1.5 * lower;
  }

  double at(Ref result, Ref cell, double value) {
    return bench.number(result, Map.of(cell, Value.of(value)));
  }

  /**
   * In MAX(z, zmin) both act alike, so only the caption, the value or the source tells them apart.
   */
  boolean isFloor(Ref cell) {
    if (labels.says(cell, "z_?min|\\bmin(imum|\\b)|lowest|floor (on|of|for)|^floor\\W*$")
        && !labels.says(cell, "max\\(")) {
      return true;
    }
    if (labels.says(cell, "^[zh]\\b|height|elev")) {
      return false;
    }
    return bench.value(cell) instanceof Value.Num number && FLOORS.contains(number.value());
  }

  private Optional<Ref> choose(List<Ref> cells) {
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
    if (heights.size() != 1 && !cells.isEmpty()) {
      throw new CannotCheck(
          "z could be "
              + cells.stream().limit(4).map(graph::name).collect(joining(" or "))
              + "; name it with --z");
    }
    return heights.stream().findFirst();
  }

  /** Goes upstream through copies, floors and conversions, so that typing bypasses none of them. */
  private Height trace(Height height) {
    Ref cell = height.cell();
    Map<Ref, Height> same = new LinkedHashMap<>();
    List<Height> parts = new ArrayList<>();
    for (Ref each : graph.operands(cell)) {
      if (!holdsNumber(each)) {
        continue;
      }
      double low = at(cell, each, PROBE);
      double slope = (at(cell, each, 2 * PROBE) - low) / PROBE;
      double offset = low - slope * PROBE;
      if (!(slope > 0)
          || !(Math.abs(at(cell, each, 1.5 * PROBE) - low - slope * PROBE / 2) < 0.1)) {
        continue;
      }
      boolean converts = Math.abs(slope * FOOT - 1) < 0.01 || Math.abs(slope / FOOT - 1) < 0.01;
      if (Math.abs(offset) < 1e-6 && Math.abs(slope - 1) < 1e-9) {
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
    if (graph.formulas.containsKey(cell)
        && graph.text(cell).contains("MAX(")
        && !graph.is(cell, Trait.LOOKUP)
        && bench.value(cell) instanceof Value.Num
        && graph.operands(cell).size() > 0) {
      throw new CannotCheck(
          "typing z into "
              + graph.name(cell)
              + " could bypass a floor in its formula; name the height with --z");
    }
    return height;
  }
}
