package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.qa.Standard;
import org.windkz.wind.Exposure;

/** Learns which cells choose the exposure and the edition. */
final class Selectors {
  /**
   * A cell that chooses the exposure, what to type for each, and something that is none of them.
   */
  record Switch(Ref cell, Map<Exposure, Value> typed, Value unknown) {}

  private static final Pattern LETTER =
      Pattern.compile("(?i)((?:exp\\w*\\.?\\s*(?:cat\\w*\\.?\\s*)?)?)([ABCD])((?:\\s*[-–:(].*)?)");
  private static final int MOST_PROBED = 120;

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;

  Selectors(Graph graph, Bench bench, Labels labels) {
    this.graph = graph;
    this.bench = bench;
    this.labels = labels;
  }

  /** The cell that chooses the exposure; empty where the constants are those of one. */
  Optional<Switch> exposure(Ref kz, Height z) {
    List<Ref> upstream = graph.upstream(kz, z.cell(), MOST_PROBED);
    Optional<Switch> best = Optional.empty();
    long bestScore = 0;
    for (Ref cell : upstream) {
      boolean captioned = labels.says(cell, "expos");
      boolean letter = bench.value(cell) instanceof Value.Text;
      Optional<Switch> option = letter ? letters(cell) : index(kz, z, cell, captioned);
      if (option.isPresent()) {
        long distinct =
            Arrays.stream(values(kz, z, option.get())).filter(Double::isFinite).distinct().count();
        // An exposure that the sheet derives from the height is replaced, not its sources.
        boolean derived = letter && graph.upstream(cell, cell, 4 * MOST_PROBED).contains(z.cell());
        long score =
            distinct < 2 && !captioned
                ? 0
                : (letter ? 100 : 0)
                    + (derived && distinct == 3 ? 50 : 0)
                    + (captioned ? 20 : 0)
                    + (graph.formulas.containsKey(cell) ? 0 : 10)
                    + distinct;
        if (score > bestScore) {
          best = option;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** A cell that the user named as the exposure. */
  Switch named(Ref kz, Height z, Ref cell) {
    return (bench.value(cell) instanceof Value.Num
            ? index(kz, z, cell, true)
            : letters(cell).or(() -> Optional.of(spelt(cell, "", ""))))
        .orElseThrow(
            () ->
                new CannotCheck(
                    graph.name(cell)
                        + " holds neither an exposure letter nor an index from 0 to 4"));
  }

  private Optional<Switch> letters(Ref cell) {
    Matcher match = LETTER.matcher(Words.trim(bench.value(cell).plain()));
    return match.matches()
        ? Optional.of(spelt(cell, match.group(1), match.group(3)))
        : Optional.empty();
  }

  private static Switch spelt(Ref cell, String before, String after) {
    return of(cell, each -> Value.of(before + each + after), Value.of(before + "X" + after));
  }

  private static Switch of(Ref cell, Function<Exposure, Value> typed, Value unknown) {
    return new Switch(
        cell,
        Arrays.stream(Exposure.values()).collect(Collectors.toMap(each -> each, typed)),
        unknown);
  }

  /** B is 1, or 2 in a list that starts with A, or 0. */
  private Optional<Switch> index(Ref kz, Height z, Ref cell, boolean captioned) {
    if (!(bench.value(cell) instanceof Value.Num number)
        || !List.of(0.0, 1.0, 2.0, 3.0, 4.0).contains(number.value())) {
      return Optional.empty();
    }
    for (int first : new int[] {2, 1, 0}) {
      Switch option = numbered(cell, first);
      double[] k = values(kz, z, option);
      if (k[0] < k[1] && k[1] < k[2] && k[2] / k[0] > 1.2 && k[2] / k[0] < 1.9) {
        return Optional.of(option);
      }
    }
    return captioned ? Optional.of(numbered(cell, 1)) : Optional.empty();
  }

  private static Switch numbered(Ref cell, int first) {
    return of(
        cell, each -> Value.of(first + List.of(Exposure.values()).indexOf(each)), Value.of(9));
  }

  private double[] values(Ref kz, Height z, Switch option) {
    return Arrays.stream(Exposure.values())
        .mapToDouble(
            each ->
                bench.number(
                    kz,
                    Map.of(
                        z.cell(),
                        z.trial(),
                        option.cell(),
                        requireNonNull(option.typed().get(each)))))
        .toArray();
  }

  /** The input that names the standard, if the formula reads one. */
  Optional<Ref> edition(Ref kz, Height z) {
    List<Ref> cells =
        graph.upstream(kz, z.cell(), MOST_PROBED).stream()
            .filter(cell -> !graph.formulas.containsKey(cell) && standard(cell).isPresent())
            .toList();
    return cells.size() == 1
        ? Optional.of(cells.get(0))
        : cells.stream()
            .filter(cell -> labels.says(cell, "edition|standard|code|version"))
            .findFirst();
  }

  Optional<Standard> standard(Ref cell) {
    Value value = bench.value(cell);
    return value instanceof Value.Text || labels.says(cell, "edition|standard|code|version|asce")
        ? Standard.find(value)
        : Optional.empty();
  }

  /** Another standard, spelt as the selector spells its own. */
  Optional<Value> respelt(Ref cell, Standard wanted) {
    Standard now = standard(cell).orElseThrow();
    Value value = bench.value(cell);
    if (now.isForSupports() && wanted.isForSupports()) {
      return Optional.of(Value.of(wanted.name()));
    }
    return now.edition()
        .flatMap(
            from ->
                wanted
                    .edition()
                    .map(
                        to -> {
                          String text =
                              value
                                  .plain()
                                  .replace(from.label(), to.label())
                                  .replace(
                                      Integer.toString(from.year()), Integer.toString(to.year()));
                          return value instanceof Value.Num
                              ? Value.of(Double.parseDouble(text))
                              : Value.of(text);
                        }))
        .filter(typed -> Standard.find(typed).equals(Optional.of(wanted)));
  }
}
