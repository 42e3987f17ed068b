package org.windkz.qa.audit;

import static org.windkz.qa.audit.Height.PROBE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.windkz.function.Value;

/** Learns which cell is z, by typing heights into a formula's precedents. */
final class HeightFinder {
  /** Three heights: the middle one, and a factor below and above it. */
  private record Span(double middle, double factor) {}

  private static final Span USUAL = new Span(PROBE, 2);

  /** The others lie between 30 and 60 ft, in feet and in metres, where a low-rise sheet answers. */
  private static final List<Span> SPANS = List.of(USUAL, new Span(42, 1.35), new Span(13, 1.35));

  private static final int MOST_PROBED = 80;
  private static final Value HIGH_ROOF = Value.of(10_000);

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;
  private final HeightTracer tracer;
  private final InlineHeights inline;
  private final Map<Ref, Optional<Height>> found = new HashMap<>();

  HeightFinder(Graph graph, Bench bench, Labels labels, HeightTracer tracer) {
    this.graph = graph;
    this.bench = bench;
    this.labels = labels;
    this.tracer = tracer;
    inline = new InlineHeights(graph, bench, labels);
  }

  /**
   * The height on which a cell depends as Kz does; empty if there is none. Refuses if several could
   * be.
   */
  Optional<Height> find(Ref kz) {
    Optional<Height> known = found.get(kz);
    if (known == null) {
      graph.requireEvaluable(kz);
      raiseRoof(kz);
      known =
          inline.of(kz).stream()
              .filter(z -> actsAsHeight(kz, z, USUAL))
              .findFirst()
              .or(() -> search(kz, USUAL))
              .or(() -> searchLowDown(kz))
              .map(z -> probed(kz, z));
      found.put(kz, known);
    }
    return known;
  }

  /** The height in a cell that the user named. */
  Height named(Ref kz, Ref cell) {
    raiseRoof(kz);
    return probed(
        kz,
        inline.of(kz).stream()
            .filter(z -> z.cell().equals(cell))
            .findFirst()
            .orElse(Height.of(cell)));
  }

  /** A row that is blank or held above the roof is driven under a roof that is out of the way. */
  private void raiseRoof(Ref kz) {
    for (Ref roof : tracer.roofs(kz)) {
      bench.hold(kz, Map.of(roof, HIGH_ROOF));
      if (graph.operands(kz).stream()
          .filter(each -> !tracer.isStorey(kz, each) && tracer.holdsNumber(each))
          .anyMatch(
              each -> SPANS.stream().anyMatch(span -> actsAsHeight(kz, Height.of(each), span)))) {
        return;
      }
      bench.hold(kz, Map.of());
    }
  }

  private Height probed(Ref kz, Height z) {
    return SPANS.stream()
        .map(Span::middle)
        .filter(height -> at(kz, z, height) > 0)
        .findFirst()
        .map(z::probedAt)
        .orElse(z);
  }

  /**
   * Gives a choosing cell its branch's height, if it varies with that. A wrong test or a cap makes
   * it flat where it is probed, so that it seems to have none.
   */
  boolean inherits(Ref chooser, Ref branch) {
    Height z = find(branch).orElseThrow();
    double high = at(chooser, z, 2 * PROBE);
    double low = at(chooser, z, 1);
    boolean varies = high > 0 && low > 0 && high != low;
    if (varies) {
      found.put(chooser, Optional.of(z));
    }
    return varies;
  }

  /** For a formula that is meant to be Kz, but is capped, refuses or is wrong higher up. */
  private Optional<Height> searchLowDown(Ref kz) {
    if (graph.passed(kz).stream().anyMatch(each -> graph.reaches(each, Trait.PEAK))
        || !(labels.isKz(kz) || graph.is(kz, Trait.PEAK))) {
      return Optional.empty();
    }
    return SPANS.stream()
        .skip(1)
        .flatMap(span -> search(kz, span).stream())
        .filter(z -> !tracer.isStorey(kz, z.cell()))
        .findFirst();
  }

  private Optional<Height> search(Ref kz, Span span) {
    Predicate<Ref> acts = cell -> actsAsHeight(kz, Height.of(cell), span);
    return tracer.choose(search(kz, acts, new HashSet<>())).map(cell -> tracer.source(kz, cell));
  }

  private List<Ref> search(Ref from, Predicate<Ref> acts, Set<Ref> seen) {
    List<Ref> heights = new ArrayList<>();
    List<Ref> others = new ArrayList<>();
    for (Ref each : graph.operands(from)) {
      if (seen.size() >= MOST_PROBED || !seen.add(each) || !tracer.holdsNumber(each)) {
        continue;
      }
      if (!acts.test(each)) {
        others.add(each);
      } else if (graph.formulas.containsKey(each)
          && bench.value(each) instanceof Value.Num number
          && number.value() < 5) {
        // z / zg acts as a height too.
        List<Ref> behind =
            search(each, acts, seen).stream().filter(z -> isFraction(each, z)).toList();
        heights.addAll(behind.isEmpty() ? List.of(each) : behind);
      } else {
        heights.add(each);
      }
    }
    // Only now further up, where an input check can lead to every cell of the sheet.
    if (heights.size() < 2 && heights.stream().allMatch(tracer::isFloor)) {
      others.forEach(each -> heights.addAll(search(each, acts, seen)));
    }
    return heights;
  }

  private boolean isFraction(Ref cell, Ref z) {
    double value = at(cell, Height.of(z), PROBE);
    return value > 0 && value < 1;
  }

  /** Kz grows by the same modest factor each time that z doubles; no other input does that. */
  private boolean actsAsHeight(Ref kz, Height z, Span span) {
    double step = Math.log(span.factor());
    double middle = at(kz, z, span.middle());
    double lower = Math.log(middle / at(kz, z, span.middle() / span.factor())) / step;
    if (!(lower > 0.05 && lower < 0.5)) {
      return false;
    }
    // Over a narrow span alpha would pass too, but an alpha of 2 makes Kz vanish.
    if (!span.equals(USUAL) && at(kz, z, 2) < middle / 4) {
      return false;
    }
    double upper = Math.log(at(kz, z, span.middle() * span.factor()) / middle) / step;
    return upper > 0.65 * lower && upper < 1.5 * lower;
  }

  private double at(Ref result, Height z, double height) {
    return bench.number(result, Map.of(z.cell(), z.typed(height)));
  }
}
