package org.windkz.qa.audit.find.kz;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.EquationPart;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.inputs.HeightFinder;
import org.windkz.qa.audit.find.inputs.HeightInput;
import org.windkz.qa.audit.find.inputs.HeightTables;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;

/** Every Kz that has been found so far, and the cells that may be Kz but cannot be judged. */
public final class KzCandidates {
  private static final String INSIDE =
      "Kz is written inside a larger formula, such as qz; give it a cell of its own";

  public final Map<Ref, KzCandidate> found = new TreeMap<>();
  public final Map<Ref, String> obstacles = new TreeMap<>();
  public final HeightTables tables;

  /** Those that were found as formulas, or that the user named. */
  public final Set<Ref> formulas;

  private final CalcBook calc;
  private final Request request;
  private final HeightFinder heights;
  private final KzFinder finder;

  /** Finds the formulas first, and then the numbers that are typed. */
  public KzCandidates(CalcBook calc, Request request) {
    this.calc = calc;
    this.request = request;
    heights = new HeightFinder(calc);
    finder = new KzFinder(calc, heights);
    request
        .kzCells(calc.book)
        .ifPresentOrElse(
            cells -> cells.forEach(cell -> addFormula(cell, true)),
            () -> finder.find().forEach(this::addFormula));
    formulas = cells();
    Map<Ref, Ref> inputs = new HashMap<>();
    found.forEach((cell, candidate) -> candidate.z().ifPresent(z -> inputs.put(cell, z)));
    tables = new HeightTables(calc, inputs);
    if (request.kz().isEmpty()) {
      Set<Ref> working = calc.book.sources(inputs.keySet());
      working.addAll(calc.book.sources(obstacles.keySet()));
      Stream.concat(
              tables.irregular().keySet().stream().filter(this::isOdd),
              calc.captions.captioned(Quantity.KZ).stream().filter(this::isTypedKz))
          .filter(cell -> !working.contains(cell) && !formulas.contains(cell))
          .forEach(cell -> add(cell, calc.formula(cell), Optional.empty(), Optional.empty()));
    }
  }

  public Set<Ref> cells() {
    Set<Ref> all = new HashSet<>(found.keySet());
    all.addAll(obstacles.keySet());
    return all;
  }

  /** Does some work for a cell, which becomes an obstacle if that cannot be done. */
  public void attempt(Ref cell, Runnable work) {
    try {
      work.run();
    } catch (CannotCheck e) {
      obstacles.put(cell, e.reason());
    }
  }

  private void add(Ref cell, Expr kz, Optional<HeightInput> height, Optional<String> doubt) {
    found.put(cell, new KzCandidate(cell, kz, height, doubt));
  }

  /** Whatever a pressure takes as its Kz is judged. */
  public void addUsed(Ref pressure, Expr kz) {
    Ref at = kz instanceof Expr.Cell cell ? calc.book.origin(cell.ref()) : pressure;
    if (found.containsKey(at) || obstacles.containsKey(at)) {
      return;
    }
    if (kz instanceof Expr.Cell) {
      addFormula(at, true);
    } else {
      attempt(at, () -> add(requireOneTerrain(at), kz, heights.find(at, kz), Optional.empty()));
    }
  }

  private Ref requireOneTerrain(Ref cell) {
    if (calc.changesTerrain(cell)) {
      throw new CannotCheck(
          "it belongs to a site study or a change of terrain by roughness lengths, which the"
              + " audit does not cover; `windkz check` tests such values");
    }
    return cell;
  }

  private void addFormula(Ref cell, boolean meant) {
    attempt(cell, () -> follow(requireOneTerrain(cell), meant));
  }

  private void follow(Ref cell, boolean meant) {
    Expr whole = calc.formula(cell);
    calc.evaluator.value(cell, whole, Map.of());
    boolean inside =
        (EquationPart.POWER.isIn(whole) || whole.factors().size() > 2)
            && calc.reaches(cell, EquationPart.PRESSURE);
    Expr kz = inside ? inside(cell).orElseThrow(() -> new CannotCheck(INSIDE)) : whole;
    Optional<HeightInput> height =
        request
            .zCell(calc.book)
            .filter(z -> !calc.isTyped(cell))
            .map(z -> heights.named(cell, kz, z))
            .or(() -> finder.inherited(cell))
            .or(() -> heights.find(cell, kz));
    add(cell, kz, height, inside ? Optional.of(INSIDE) : doubt(cell, meant));
  }

  /** The coefficient times the power, if a pressure is a plain product that holds both. */
  public Optional<Expr> inside(Ref pressure) {
    return calc.formula(pressure).factors().stream()
        .filter(this::isPartOfKz)
        .reduce((a, b) -> new Expr.Call("*", List.of(a, b)))
        .filter(kz -> !calc.reaches(kz, EquationPart.PRESSURE));
  }

  public boolean isPartOfKz(Expr factor) {
    return EquationPart.POWER.isIn(factor) || calc.reaches(factor, EquationPart.COEFFICIENT);
  }

  private Optional<String> doubt(Ref cell, boolean meant) {
    Expr formula = calc.formula(cell);
    if (!meant) {
      return Optional.of(
          "it grows with height much as Kz does, but nothing shows that it is Kz; if it is, name it"
              + " with --kz");
    } else if (request.kz().isPresent()) {
      return Optional.empty();
    } else if (formula.factors().size() > 2 && !calc.is(cell, Quantity.KZ)) {
      return Optional.of(INSIDE);
    }
    boolean adds =
        formula.choices().stream()
            .anyMatch(each -> each.is("+", "-") && calc.reaches(each, EquationPart.POWER));
    return adds
        ? Optional.of(
            "it matches no standard, but its formula adds to Kz, so it may be meant otherwise;"
                + " --kz, --z and --exposure give the cells by hand")
        : Optional.empty();
  }

  private boolean isTypedKz(Ref cell) {
    return calc.isTyped(cell)
        && calc.captions.length(cell) > 0.3
        && calc.captions.length(cell) < 2.6;
  }

  /**
   * Whether a line of a table holds more than a summary, or a copy of a Kz beside its own height.
   */
  private boolean isOdd(Ref cell) {
    KzCandidate copied = found.get(calc.book.origin(cell));
    Ref height = calc.book.origin(requireNonNull(tables.irregular().get(cell)).height());
    return (copied == null || !copied.z().equals(Optional.of(height)))
        && calc.book.precedents(cell).stream().filter(found::containsKey).count() < 2;
  }
}
