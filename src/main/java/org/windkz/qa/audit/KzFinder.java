package org.windkz.qa.audit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windkz.function.Value;

/** Finds the cells that give Kz: the ones that are used, and not their branches. */
final class KzFinder {
  private static final Set<String> SUMMARIES = Set.of("MAX", "MIN", "AVERAGE", "ROUND");

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;
  private final HeightFinder heights;
  private final HeightTracer tracer;
  private final RoughnessAudit roughness;
  private final Map<Ref, Boolean> sure = new TreeMap<>();
  private final Set<Ref> summaries = new HashSet<>();

  KzFinder(
      Graph graph,
      Bench bench,
      Labels labels,
      HeightFinder heights,
      HeightTracer tracer,
      RoughnessAudit roughness) {
    this.tracer = tracer;
    this.roughness = roughness;
    this.graph = graph;
    this.bench = bench;
    this.labels = labels;
    this.heights = heights;
  }

  /** Each candidate, and whether a caption or a constant shows that it is meant to be Kz. */
  Map<Ref, Boolean> find() {
    graph.formulas.keySet().forEach(this::consider);
    Set<Ref> branches = new HashSet<>();
    Set<Ref> tried = new HashSet<>();
    Deque<Ref> waiting = new ArrayDeque<>(sure.keySet());
    while (!waiting.isEmpty()) {
      Ref cell = waiting.remove();
      for (Ref user : graph.dependents(cell)) {
        if (tried.contains(user) || summaries.contains(user)) {
          continue;
        }
        Set<Ref> passed =
            addsBranches(user) ? Set.copyOf(graph.operands(user)) : graph.passed(user);
        List<Ref> feeders = passed.stream().filter(sure::containsKey).toList();
        if (!passed.contains(cell) || !chooses(user, feeders)) {
          if (feeders.size() > 3) {
            tried.add(user);
          }
          continue;
        }
        if (sure.put(
                user,
                sure.getOrDefault(user, false)
                    || feeders.stream().anyMatch(each -> sure.getOrDefault(each, false)))
            == null) {
          waiting.add(user);
        }
        branches.addAll(feeders);
      }
    }
    // A branch that a product also uses is a result in its own right.
    branches.removeIf(
        cell ->
            height(cell).filter(z -> !tracer.isFloor(z)).isPresent()
                && graph.dependents(cell).stream()
                    .anyMatch(
                        user ->
                            graph.is(user, Trait.PRODUCT)
                                && !sure.containsKey(user)
                                && !graph.passed(user).contains(cell)));
    Map<Ref, Boolean> used = new TreeMap<>();
    sure.forEach(
        (cell, meant) -> {
          if (!branches.contains(cell)
              && (meant || graph.dependents(cell).stream().noneMatch(sure::containsKey))) {
            used.put(original(cell), meant);
          }
        });
    return used;
  }

  /** Whether a formula adds two branches, of which the one that does not apply is 0 or FALSE. */
  private boolean addsBranches(Ref user) {
    List<Ref> terms = graph.operands(user);
    return graph.is(user, Trait.SUM)
        && !graph.is(user, Trait.PRODUCT)
        && terms.size() == 2
        && terms.stream().allMatch(each -> sure.containsKey(each) && graph.is(each, Trait.LIMIT))
        && terms.stream()
            .anyMatch(each -> bench.shows(each, value -> value.plain().matches("0|FALSE|")));
  }

  /** A plain copy is reported as the cell that it copies. */
  private Ref original(Ref cell) {
    return graph.copied(cell).filter(sure::containsKey).map(this::original).orElse(cell);
  }

  private void consider(Ref cell) {
    if (summarises(cell)) {
      summaries.add(cell);
      return;
    }
    if (OwnCalls.makes(graph, cell) || quotesKz(cell)) {
      return;
    }
    boolean power = graph.reaches(cell, Trait.POWER);
    if (graph.is(cell, Trait.UNREADABLE)) {
      if (labels.isKz(cell) || graph.text(cell).matches("(?s).*\\b2\\.[04]1\\b.*")) {
        sure.put(cell, true);
      }
    } else if (graph.reaches(cell, Trait.CIRCULAR) && graph.is(cell, Trait.POWER)) {
      sure.put(cell, graph.reaches(cell, Trait.PEAK) || labels.isKz(cell));
    } else if (labels.isKz(cell)
        && (power
            || Stream.of(Trait.LOOKUP, Trait.LIMIT, Trait.EXTERNAL, Trait.UNREADABLE, Trait.DYNAMIC)
                .anyMatch(trait -> graph.reaches(cell, trait))
            || !graph.functions(cell).isEmpty())) {
      if (graph.passed(cell).stream().noneMatch(each -> OwnCalls.makes(graph, each))) {
        sure.put(cell, true);
      }
    } else if (power
        && !usesKz(cell)
        && (graph.is(cell, Trait.POWER) || graph.reaches(cell, Trait.PEAK))) {
      sure.put(cell, graph.reaches(cell, Trait.PEAK));
    }
  }

  /** Whether a cell is the greatest, the least or the mean of a series of results. */
  private boolean summarises(Ref cell) {
    return SUMMARIES.containsAll(graph.functions(cell))
        && !graph.functions(cell).isEmpty()
        && !graph.is(cell, Trait.POWER)
        && graph.readsRange(cell)
        && graph.precedents(cell).stream().filter(each -> graph.reaches(each, Trait.POWER)).count()
            > 2;
  }

  /** Whether a cell only puts a Kz from elsewhere into words. */
  private boolean quotesKz(Ref cell) {
    return labels.isKz(cell)
        && usesKz(cell)
        && graph.passed(cell).isEmpty()
        && bench.shows(cell, value -> value instanceof Value.Text);
  }

  /** Whether a formula works on a Kz that stands in another cell. */
  boolean usesKz(Ref cell) {
    return graph.precedents(cell).stream()
        .anyMatch(each -> graph.reaches(each, Trait.POWER) && graph.reaches(each, Trait.PEAK));
  }

  /** Whether a formula chooses between branches at one height, and not between heights. */
  private boolean chooses(Ref user, List<Ref> feeders) {
    Set<Ref> theirs =
        feeders.stream().flatMap(each -> height(each).stream()).collect(Collectors.toSet());
    if (theirs.size() > 2) {
      return false;
    }
    Optional<Ref> own = height(user);
    if (own.isEmpty() && theirs.size() == 1 && !isBeyondReach(user) && evaluable(user)) {
      Ref branch =
          feeders.stream().filter(each -> height(each).isPresent()).findFirst().orElseThrow();
      return heights.inherits(user, branch);
    }
    if (own.isEmpty()) {
      // The branches of a cell that cannot be evaluated are not judged in its place.
      return !evaluable(user) && theirs.size() < 2 && !graph.is(user, Trait.PRODUCT);
    }
    return theirs.stream().allMatch(z -> z.equals(own.get()) || tracer.isFloor(z));
  }

  /** A change of terrain is never judged, and the search for its height is slow. */
  private boolean isBeyondReach(Ref cell) {
    return graph.reaches(cell, Trait.ROUGHNESS) && roughness.z0(cell).isEmpty();
  }

  private boolean evaluable(Ref cell) {
    try {
      if (isBeyondReach(cell)) {
        bench.value(cell);
      } else {
        heights.find(cell);
      }
      return true;
    } catch (CannotCheck e) {
      return false;
    }
  }

  private Optional<Ref> height(Ref cell) {
    try {
      return isBeyondReach(cell) ? Optional.empty() : heights.find(cell).map(Height::cell);
    } catch (CannotCheck e) {
      return Optional.empty();
    }
  }
}
