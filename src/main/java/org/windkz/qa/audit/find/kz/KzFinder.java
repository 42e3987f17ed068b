package org.windkz.qa.audit.find.kz;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.host.poi.Spelling;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.EquationPart;
import org.windkz.qa.audit.find.inputs.HeightFinder;
import org.windkz.qa.audit.find.inputs.HeightInput;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;

/** Finds the formulas that give Kz: the ones that are used, and not their branches. */
final class KzFinder {
  /** The calls that take an exposure, and so can be driven like any other formula. */
  private static final Set<String> BY_EXPOSURE =
      Set.of("KZ_ASCE", "KZ_AASHTO", "KZ_BRIDGE", "KZ_TABLE");

  private final CalcBook calc;
  private final HeightFinder heights;
  private final Map<Ref, Boolean> found = new TreeMap<>();
  private final Map<Ref, HeightInput> inherited = new HashMap<>();

  KzFinder(CalcBook calc, HeightFinder heights) {
    this.calc = calc;
    this.heights = heights;
  }

  /** Each formula, and whether a caption or a constant shows that it is meant to be Kz. */
  Map<Ref, Boolean> find() {
    calc.captions.captioned(Quantity.KZ).stream()
        .filter(this::worksKzOut)
        .forEach(cell -> found.put(cell, true));
    for (Ref cell : calc.notable) {
      Expr formula = calc.formula(cell);
      if (formula instanceof Expr.Unreadable
          && calc.book.written(cell).matches("(?s).*\\b2\\.[04]1\\b.*")) {
        found.put(cell, true);
      } else if (EquationPart.POWER.isIn(formula) && !found.containsKey(cell)) {
        addPower(cell, 2);
      } else if (WindkzCall.functions(formula).anyMatch(BY_EXPOSURE::contains)
          && !formula.is(Expr.ELEMENT)
          && formula.choices().stream().anyMatch(each -> Spelling.find(each.name()).isPresent())
          && height(cell).isPresent()) {
        found.put(cell, true);
      }
    }
    Set<Ref> branches = addChoosers();
    // A branch that a product also uses is a result in its own right.
    branches.removeIf(
        cell ->
            height(cell).isPresent()
                && calc.book.users(cell).stream()
                    .anyMatch(user -> !found.containsKey(user) && multiplies(user, cell)));
    found.keySet().removeAll(branches);
    found.keySet().removeAll(found.keySet().stream().filter(this::isMereCopy).toList());
    return found;
  }

  /** A copy may stand for a height of its own: in a table, or as Kh taken from one. */
  private boolean isMereCopy(Ref cell) {
    Ref origin = calc.book.origin(cell);
    return calc.formula(cell) instanceof Expr.Cell
        && (found.containsKey(origin) || calc.is(origin, Quantity.KZ))
        && !(calc.is(cell, Quantity.KZ)
            && (calc.captions.isInColumn(cell)
                || (calc.isAtRoof(cell) && calc.captions.isInColumn(origin))));
  }

  private boolean worksKzOut(Ref cell) {
    Expr formula = calc.formula(cell);
    boolean summary =
        formula.has(part -> part instanceof Expr.Call)
            && formula.choices().size() <= calc.book.precedents(cell).size()
            && calc.book.precedents(cell).size() > 1
            && !formula.has(
                part -> part instanceof Expr.Call && !part.is("MAX", "MIN", "AVERAGE", "ROUND"));
    boolean words =
        formula.choices().stream().anyMatch(each -> each.is("&", "CONCATENATE", "TEXT"));
    boolean ours =
        Stream.concat(Stream.of(cell), calc.choices(cell).stream())
            .anyMatch(each -> WindkzCall.functions(calc.formula(each)).findAny().isPresent());
    words |=
        calc.evaluator.value(cell) instanceof Value.Text
            && !formula.choices().stream()
                .anyMatch(
                    each -> each instanceof Expr.Range || calc.reaches(each, EquationPart.POWER));
    return !calc.isTyped(cell) && !summary && !words && !ours && !isWorkedFromKz(cell);
  }

  /** A ratio of two Kz, or a load below a table that only the column's heading calls Kz. */
  private boolean isWorkedFromKz(Ref cell) {
    Expr formula = calc.formula(cell);
    List<Ref> read = formula.cells().stream().filter(calc::holdsKz).toList();
    return (formula.is("/")
            && read.size() == 2
            && formula.arguments().stream().allMatch(Expr.Cell.class::isInstance))
        || (!calc.captions.of(cell).beside()
            && read.stream().anyMatch(each -> calc.is(each, Quantity.PRESSURE)));
  }

  /** A power is Kz where it meets the coefficient, which may be a cell or two further on. */
  private void addPower(Ref cell, int steps) {
    if (calc.book.precedents(cell).stream().anyMatch(calc::holdsKz)
        && !EquationPart.COEFFICIENT.isIn(calc.formula(cell))) {
      return;
    }
    if (calc.reaches(cell, EquationPart.COEFFICIENT)) {
      found.put(cell, true);
    } else if (steps > 0) {
      calc.book.users(cell).stream()
          .filter(user -> multiplies(user, cell))
          .forEach(user -> addPower(user, steps - 1));
      if (steps == 2
          && calc.book.users(cell).stream().noneMatch(found::containsKey)
          && resemblesKz(cell)) {
        found.put(cell, false);
      }
    }
  }

  private boolean multiplies(Ref user, Ref cell) {
    return calc.formula(user)
            .has(part -> part.is("*", "/", "PRODUCT") && part.cells().contains(cell))
        && !calc.choices(user).contains(cell);
  }

  /** Charts of pressure coefficients are fitted with log10, which no Kz has. */
  private boolean resemblesKz(Ref cell) {
    Optional<HeightInput> z =
        calc.formula(cell).has(part -> part.is("LOG", "LOG10")) ? Optional.empty() : height(cell);
    if (z.isEmpty()) {
      return false;
    }
    double low = at(cell, z.get(), HeightFinder.PROBE);
    double power = Math.log(at(cell, z.get(), 2 * HeightFinder.PROBE) / low) / Math.log(2);
    return power > 0.16
        && power < 0.32
        && low > 0.7
        && (low < 2 || calc.reaches(cell, EquationPart.PRESSURE));
  }

  /** Adds the formulas that choose between branches at one height, and returns the branches. */
  private Set<Ref> addChoosers() {
    Set<Ref> branches = new HashSet<>();
    Set<Ref> summaries = new HashSet<>();
    Deque<Ref> waiting = new ArrayDeque<>(found.keySet());
    while (!waiting.isEmpty()) {
      Ref cell = waiting.remove();
      for (Ref user : calc.book.users(cell)) {
        List<Ref> feeders =
            summaries.contains(user)
                ? List.of()
                : handedOn(user).stream().filter(found::containsKey).toList();
        boolean copies = calc.formula(user) instanceof Expr.Cell;
        if (feeders.contains(cell) && (copies || chooses(user, feeders))) {
          if (!found.containsKey(user)) {
            waiting.add(user);
          }
          found.merge(
              user,
              feeders.stream().anyMatch(each -> found.getOrDefault(each, false)),
              Boolean::logicalOr);
          if (!copies) {
            feeders.forEach(each -> branches.addAll(List.of(each, calc.book.origin(each))));
          }
        } else if (feeders.size() > 3) {
          summaries.add(user);
        }
      }
    }
    return branches;
  }

  /** A sum of branches chooses too, where those that do not apply give 0 or FALSE. */
  private List<Ref> handedOn(Ref user) {
    List<Ref> terms = calc.formula(user).is("+", "SUM") ? calc.book.precedents(user) : List.of();
    boolean adds =
        terms.size() > 1
            && terms.stream()
                .allMatch(each -> found.containsKey(each) && calc.formula(each).is("IF"))
            && terms.stream().filter(each -> calc.number(each) > 0).count() < 2;
    // The choice may be made inside a pressure.
    List<Expr> factors =
        calc.reaches(user, EquationPart.PRESSURE) ? calc.formula(user).factors() : List.of();
    return adds
        ? terms
        : factors.size() < 2
            ? calc.choices(user)
            : factors.stream()
                .filter(factor -> factor.options().size() > 1)
                .flatMap(factor -> factor.choices().stream())
                .flatMap(each -> calc.book.cellsIn(each).stream())
                .toList();
  }

  private boolean chooses(Ref user, List<Ref> feeders) {
    if (calc.changesTerrain(user)) {
      return true;
    }
    List<HeightInput> theirs =
        feeders.stream().flatMap(each -> height(each).stream()).distinct().toList();
    List<HeightInput> real =
        theirs.size() < 2
            ? theirs
            : theirs.stream().filter(z -> !heights.isLimit(z.cell())).toList();
    boolean governs =
        calc.formula(user).choices().size() <= feeders.size()
            && calc.formula(user).is("MAX")
            && feeders.size() > 1
            && feeders.stream()
                .allMatch(each -> height(each).filter(z -> !heights.isLimit(z.cell())).isPresent());
    if (real.size() > 1 || governs) {
      return false;
    }
    if (real.isEmpty() || calc.evaluator.value(user) instanceof Value.Failure) {
      // The branches of a cell that cannot be evaluated are not judged in its place.
      return true;
    }
    HeightInput z = real.get(0);
    double high = at(user, z, 2 * HeightFinder.PROBE);
    boolean varies =
        high != 0
            && HeightFinder.PROBES.stream()
                .anyMatch(probe -> at(user, z, probe) > 0 && at(user, z, probe) != at(user, z, 1));
    if (varies) {
      inherited.put(user, z);
    }
    return varies;
  }

  /** A choosing cell has its branches' height, as a wrong test or a cap may make it flat. */
  Optional<HeightInput> inherited(Ref cell) {
    return Optional.ofNullable(inherited.get(calc.book.origin(cell)));
  }

  private Optional<HeightInput> height(Ref cell) {
    try {
      // A change of terrain is never judged, and the search for its height is slow.
      return inherited(cell).isPresent() || calc.changesTerrain(cell)
          ? inherited(cell)
          : heights.find(cell, calc.formula(cell));
    } catch (CannotCheck e) {
      return Optional.empty();
    }
  }

  private double at(Ref cell, HeightInput z, double height) {
    return calc.evaluator.number(cell, calc.formula(cell), z.typed(height));
  }
}
