package org.windkz.qa.audit.find.pressure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Edition;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;

/** Sets each factor of one pressure beside the value that the sheet states for it. */
final class PressureFactors {
  private static final double ASD = 0.6;

  private final CalcBook calc;
  private final StatedFactors stated;
  private final Ref cell;
  private final List<Term> kz;
  private final Product left;
  private final double value;
  private final boolean typed;
  private final boolean captioned;
  private final List<Pressure.Factor> factors = new ArrayList<>();

  /** Takes the terms of a pressure, and those of them that make its Kz. */
  PressureFactors(CalcBook calc, StatedFactors stated, Ref cell, List<Term> terms, List<Term> kz) {
    this.calc = calc;
    this.stated = stated;
    this.cell = cell;
    this.kz = kz;
    typed = terms.size() == 1 && kz.isEmpty();
    value = typed ? calc.number(cell) : Product.of(terms);
    captioned = calc.is(cell, Quantity.PRESSURE);
    left = new Product(typed ? List.of() : terms);
    kz.forEach(term -> left.take(term::equals));
  }

  /** Takes the cell of the Kz that it uses, and the Kz that it should use. */
  Pressure read(Optional<Ref> used, Optional<KzCell> expected) {
    // To use a greater Kz than its own is on the safe side, and is often meant.
    double right =
        expected
            .map(KzCell::number)
            .filter(each -> kz.isEmpty() || each > Product.of(kz))
            .orElse(kz.isEmpty() ? Double.NaN : Product.of(kz));
    factors.add(new Pressure.Factor("Kz", Product.of(kz), right, expected.map(KzCell::cell)));
    Optional<Term> constant = left.take(Term::isConstant);
    WindSpeed speed =
        new WindSpeed(calc, stated, cell, left, constant.map(PressureFactors::system));
    factors.addAll(Collections.nCopies(2, speed.factor()));
    multiplier(Quantity.KZT, "Kzt");
    multiplier(Quantity.KD, "Kd");
    multiplier(Quantity.KE, "Ke");
    multiplier(Quantity.IMPORTANCE, "I");
    constant.ifPresentOrElse(this::remainder, () -> constant(speed.units));
    return new Pressure(cell, value, used, typed, factors);
  }

  private static Units system(Term constant) {
    return constant.base() == 0.613 || constant.base() == 0.000613 ? Units.METRES : Units.FEET;
  }

  /** Adds Kzt, Kd, Ke or I, if the sheet states it. */
  private void multiplier(Quantity quantity, String name) {
    Optional<Term> read = left.take(term -> term.quantity() == quantity && term.power() == 1);
    Optional<Ref> source = source(quantity, read);
    if (source.isEmpty()) {
      return;
    }
    Ref at = source.get();
    double given = calc.number(at);
    double used =
        read.or(() -> left.take(term -> term.power() == 1 && Math.abs(term.base() - given) < 0.005))
            .map(Term::base)
            .orElse(1.0);
    boolean later =
        calc.book.users(cell).stream()
            .flatMap(user -> calc.formula(user).choices().stream())
            .anyMatch(each -> each.factors().contains(new Expr.Cell(at)));
    if (quantity == Quantity.KD && used != 1 && later) {
      add("Kd, which is applied again later,", used, 1);
    } else if (used != 1 || (!later && isDue(quantity, given))) {
      Pressure.Factor factor = new Pressure.Factor(name, used, given, source);
      factors.add(
          calc.captions.isInColumn(at) ? factor : FactorOrigins.raised(calc, quantity, factor));
    }
  }

  /** The cell that it reads, unless its own line gives more; or else the nearest. */
  private Optional<Ref> source(Quantity quantity, Optional<Term> read) {
    List<Ref> likely = read.isEmpty() ? stated.of(quantity, cell) : stated.inLine(quantity, cell);
    Optional<Ref> taken = read.flatMap(Term::cell);
    double least = read.map(Term::base).orElse(0.5);
    return likely.stream()
        .filter(each -> calc.number(each) > least && calc.number(each) < 5)
        .filter(each -> taken.filter(likely::contains).isEmpty())
        .min(Comparator.comparingLong(cell::distanceTo))
        .or(() -> taken);
  }

  /** Kd is no part of the qz of 7-22, nor I of any after 7-05. */
  private boolean isDue(Quantity quantity, double given) {
    boolean belongs =
        calc.basis.claimed(cell).stream()
            .flatMap(each -> each.edition().stream())
            .anyMatch(
                edition ->
                    quantity == Quantity.KD
                        ? edition != Edition.ASCE_7_22
                        : quantity == Quantity.IMPORTANCE && edition == Edition.ASCE_7_05);
    return quantity == Quantity.KZT
        || (belongs && (captioned || given > 1))
        || (typed && calc.isTyped(cell) && quantity != Quantity.IMPORTANCE);
  }

  /** Whatever is left must be the constant, as in 0.5 rho, in the unit that comes nearest. */
  private void constant(Units units) {
    double rest = typed ? value / Pressure.stated(factors) : left.value();
    double usual = VelocityPressure.constant(units);
    double scaled = usual * UnitChange.nearest(rest / usual);
    double least = Math.max(scaled * allowance(), Math.min(rest, scaled));
    boolean rounded = Math.abs(rest / least - 1) < 0.025 && !typed;
    add("the constant", rest, rounded ? rest : least);
  }

  /** What is left beside the constant is meant, or may be a factor that is stated nowhere else. */
  private void remainder(Term constant) {
    double meant = constant.value() * left.takeAll(term -> UnitChange.is(term) || isMeant(term));
    add("", meant, meant);
    left.take(term -> UnitChange.isMeantBy(term.part().number()))
        .ifPresent(
            term -> add("the change of unit", term.value(), UnitChange.nearest(term.value())));
    double least = allowance() * (isStated(Quantity.KE) || left.size() < 2 ? 1 : 0.8);
    add("the other factors", left.value(), Math.max(left.value(), least));
  }

  private boolean isMeant(Term term) {
    return captioned
        ? term.quantity() == Quantity.OTHER && !kz.isEmpty()
        : term.quantity() != Quantity.KD;
  }

  private void add(String name, double used, double right) {
    factors.add(new Pressure.Factor(name, used, right, Optional.empty()));
  }

  /** How far factors that the sheet does not state may lower a pressure. */
  private double allowance() {
    return (isStated(Quantity.KD) ? 1 : PressureFinder.USUAL_KD)
        * (calc.captions.of(cell).says(WindSpeed.SERVICE) ? ASD : 1);
  }

  private boolean isStated(Quantity quantity) {
    return !calc.captions.captioned(quantity).isEmpty();
  }
}
