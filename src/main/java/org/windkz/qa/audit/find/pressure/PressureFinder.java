package org.windkz.qa.audit.find.pressure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.EquationPart;
import org.windkz.qa.audit.find.kz.WindkzCall;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;

/** Finds the velocity pressures, and takes each apart into its factors. */
final class PressureFinder {
  static final double USUAL_KD = 0.85;
  private static final int DEEPEST = 6;

  private final CalcBook calc;
  private final Set<Ref> kzCells;

  PressureFinder(CalcBook calc, Set<Ref> kzCells) {
    this.calc = calc;
    this.kzCells = kzCells;
  }

  /** Each pressure with its factors. A product that goes on to take a Kz counts only there. */
  Map<Ref, List<Term>> find() {
    Set<Ref> candidates = new TreeSet<>(calc.captions.captioned(Quantity.PRESSURE));
    calc.notable.stream()
        .filter(cell -> EquationPart.PRESSURE.isIn(calc.formula(cell)))
        .forEach(candidates::add);
    for (Ref cell : calc.book.namedAlone()) {
      if (!calc.book.isFormula(cell) && EquationPart.PRESSURE.is(calc.formula(cell))) {
        candidates.addAll(calc.book.users(cell));
      }
    }
    kzCells.stream()
        .flatMap(kz -> calc.book.users(kz).stream())
        .filter(cell -> calc.formula(cell).has(part -> part.is("^")))
        .filter(
            cell ->
                calc.formula(cell).factors().stream().anyMatch(PressureFinder::isMistypedConstant))
        .forEach(candidates::add);
    Map<Ref, List<Term>> found = new TreeMap<>();
    candidates.forEach(cell -> add(cell, found, 2));
    Set<Ref> all = Set.copyOf(found.keySet());
    found
        .keySet()
        .removeIf(
            cell ->
                calc.book.precedents(cell).stream().map(calc.book::origin).anyMatch(all::contains)
                    && !restates(cell));
    return found;
  }

  /** A number near 0.00256, or one of three digits near 0.613, shows that qz is meant. */
  private static boolean isMistypedConstant(Expr factor) {
    double number = factor.number();
    return Math.abs(number / VelocityPressure.constant(Units.FEET) - 1) < 0.2
        || (Math.abs(number / VelocityPressure.constant(Units.METRES) - 1) < 0.2
            && BigDecimal.valueOf(number).scale() == 3);
  }

  /** Whether a cell shows another's pressure as that at a height of its own, or in another unit. */
  private boolean restates(Ref cell) {
    Expr formula = calc.formula(cell);
    if (formula instanceof Expr.Cell) {
      return calc.isAtRoof(cell) || calc.heights.inLine(cell).isPresent();
    }
    return formula.is("*", "/")
        && formula.cells().size() == 1
        && formula.arguments().stream().anyMatch(each -> UnitChange.isMeantBy(each.number()));
  }

  private boolean add(Ref cell, Map<Ref, List<Term>> found, int steps) {
    if (!(calc.number(cell) >= 0)) {
      return false;
    }
    List<Term> terms = new ArrayList<>();
    flatten(cell, calc.formula(cell), 1, terms, DEEPEST);
    boolean hasKz = kzCells.contains(cell) || terms.stream().anyMatch(this::isKz);
    // What only picks or interpolates among other pressures is judged there.
    boolean goesOn =
        !hasKz
            && terms.size() == 1
            && calc.reaches(cell, EquationPart.PRESSURE)
            && !EquationPart.PRESSURE.isIn(calc.formula(cell))
            && calc.book.precedents(cell).stream().noneMatch(kzCells::contains);
    for (Ref user : hasKz || steps == 0 ? List.<Ref>of() : calc.book.users(cell)) {
      goesOn |=
          calc.formula(user).has(part -> part.is("*", "PRODUCT")) && add(user, found, steps - 1);
    }
    if (!goesOn && (hasKz || steps == 2)) {
      found.put(cell, terms);
    }
    return hasKz || goesOn;
  }

  /** Follows the branch that is in use, and goes into the cells that hold a part of the product. */
  private void flatten(Ref in, Expr part, int power, List<Term> terms, int depth) {
    List<Expr> arguments = part.arguments();
    if (part.is("*", "PRODUCT", "/")) {
      for (int i = 0; i < arguments.size(); i++) {
        flatten(in, arguments.get(i), i == 1 && part.is("/") ? -power : power, terms, depth);
      }
    } else if (part instanceof Expr.Range && calc.book.cellsIn(part).size() < 10) {
      calc.book
          .cellsIn(part)
          .forEach(cell -> flatten(in, new Expr.Cell(cell), power, terms, depth));
    } else if (part.is("^") && arguments.get(1).number() == 2) {
      terms.add(term(in, arguments.get(0), 2 * power));
    } else if (part instanceof Expr.Cell cell && depth > 0 && isPartOfProduct(cell.ref())) {
      flatten(cell.ref(), calc.formula(cell.ref()), power, terms, depth - 1);
    } else {
      live(in, part)
          .ifPresentOrElse(
              branch -> flatten(in, branch, power, terms, depth),
              () -> terms.add(term(in, part, power)));
    }
  }

  private Term term(Ref in, Expr part, int power) {
    Quantity quantity =
        part instanceof Expr.Cell cell ? calc.captions.quantity(cell.ref()) : Quantity.NONE;
    return new Term(part, value(in, part), power, quantity);
  }

  private boolean isPartOfProduct(Ref cell) {
    return !calc.isTyped(cell)
        && !kzCells.contains(cell)
        && !calc.formula(cell).looksUp()
        && (kzCells.contains(calc.book.origin(cell))
            || Set.of(Quantity.NONE, Quantity.PRESSURE, Quantity.LOAD)
                .contains(calc.captions.quantity(cell)));
  }

  /** The option that a choice hands on as saved. A least pressure, as in MAX(q, 16), is ignored. */
  private Optional<Expr> live(Ref in, Expr choice) {
    List<Expr> options = choice.options();
    if (choice.rounds() || choice.is(Expr.ELEMENT)) {
      return options.stream().findFirst();
    } else if (options.isEmpty()
        || options.stream().anyMatch(Expr.Range.class::isInstance)
        || (EquationPart.POWER.isIn(choice) && !calc.reaches(choice, EquationPart.PRESSURE))) {
      return Optional.empty();
    }
    double value = value(in, choice);
    return options.stream()
        .filter(each -> choice.is("MAX") && calc.reaches(each, EquationPart.PRESSURE))
        .findFirst()
        .or(() -> options.stream().filter(each -> value(in, each) == value).findFirst());
  }

  private double value(Ref in, Expr part) {
    if (part instanceof Expr.Cell cell) {
      return calc.captions.length(cell.ref());
    }
    try {
      return calc.evaluator.number(in, part, Map.of());
    } catch (CannotCheck e) {
      return Double.NaN;
    }
  }

  boolean isKz(Term term) {
    return term.power() == 1 && (term.quantity() == Quantity.KZ || isJudged(term));
  }

  /** Whether a factor is a known Kz, one of our calls, or the greatest or the mean of some. */
  boolean isJudged(Term term) {
    Expr part = term.cell().map(calc.book::origin).map(calc::formula).orElse(term.part());
    return term.cell().filter(kzCells::contains).isPresent()
        || WindkzCall.functions(part).anyMatch(name -> name.startsWith("KZ") && !name.equals("KZT"))
        || (part.is("MAX", "AVERAGE")
            && part.has(each -> calc.book.cellsIn(each).stream().anyMatch(kzCells::contains)));
  }

  /** Whether a product stops short of Kz, as 0.00256 Kd V² does, and takes no G or Cp. */
  boolean isBase(List<Term> terms) {
    List<Term> unnamed = unnamed(terms).filter(term -> term.base() != 1).toList();
    return terms.stream().noneMatch(term -> term.quantity() == Quantity.OTHER)
        && (unnamed.isEmpty() || (unnamed.size() == 1 && unnamed.get(0).base() == USUAL_KD));
  }

  private Stream<Term> unnamed(List<Term> terms) {
    return terms.stream()
        .filter(
            term ->
                term.power() == 1
                    && term.quantity() == Quantity.NONE
                    && term.base() > 0.3
                    && term.base() < 2.6
                    && !term.isConstant());
  }

  /** The factor that stands in the place of Kz, in a product that has no known one. */
  Optional<Term> standIn(List<Term> terms) {
    Comparator<Term> workedFirst =
        Comparator.comparing(
            term -> term.cell().map(calc::isTyped).orElse(term.part().cells().isEmpty()));
    return unnamed(terms)
        .min(
            workedFirst
                .thenComparing(term -> term.base() == 1)
                .thenComparing(this::mayBeAnotherFactor));
  }

  private boolean mayBeAnotherFactor(Term term) {
    return term.base() == USUAL_KD
        || Stream.of(Quantity.KZT, Quantity.KD, Quantity.KE, Quantity.IMPORTANCE)
            .flatMap(factor -> calc.captions.captioned(factor).stream())
            .anyMatch(cell -> calc.number(cell) == term.base());
  }
}
