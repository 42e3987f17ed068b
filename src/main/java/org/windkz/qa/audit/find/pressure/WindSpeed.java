package org.windkz.qa.audit.find.pressure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.windkz.function.Speeds;
import org.windkz.function.Value;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.find.words.Wording;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Units;

/** The V that a pressure takes, and the V that the sheet states for it. */
final class WindSpeed {
  static final Pattern SERVICE = Pattern.compile("(?i)asd|allowable|service|nominal|working");
  private static final Pattern STRENGTH = Pattern.compile("(?i)\\bult|strength|lrfd");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(?<!\\p{L})(mph|m/s|km/hr?|km?ph|knots?|kts|ft/s)");
  private static final double LOWEST = 10;
  private static final double ROUNDING = 0.005;

  /** The system of the pressure's equation. */
  final Units units;

  private final CalcBook calc;
  private final StatedFactors factors;
  private final Ref pressure;
  private final List<Ref> stated;
  private final Optional<Ref> nearest;
  private final double used;

  /** Whether the formula works its speed out, so that no cell states it. */
  private final boolean worked;

  /** Takes V out of a product, in which it is squared or stands twice. */
  WindSpeed(
      CalcBook calc,
      StatedFactors factors,
      Ref pressure,
      Product left,
      Optional<Units> ofConstant) {
    this.calc = calc;
    this.factors = factors;
    this.pressure = pressure;
    Optional<Term> squared = left.take(term -> term.power() == 2 && term.base() >= LOWEST);
    Optional<Term> speed =
        squared.or(
            () ->
                left.take(
                    term -> term.power() == 1 && term.base() >= LOWEST && !UnitChange.is(term)));
    used =
        squared.map(Term::base).or(() -> speed.map(first -> rootOfPair(first, left))).orElse(1.0);
    List<Ref> read = speed.map(term -> term.part().cells()).orElse(List.of());
    stated =
        factors.of(Quantity.SPEED, pressure).stream()
            .filter(each -> calc.number(each) >= LOWEST)
            .toList();
    nearest =
        stated.stream()
            .filter(read::contains)
            .findFirst()
            .or(() -> stated.stream().min(Comparator.comparingLong(pressure::distanceTo)));
    boolean metric =
        nearest.flatMap(this::unit).filter(unit -> unit != Speeds.Unit.MPH).isPresent();
    units = ofConstant.orElse(metric ? Units.METRES : Units.FEET);
    worked =
        squared.filter(term -> term.part() instanceof Expr.Call && !read.isEmpty()).isPresent()
            || read.stream()
                .anyMatch(each -> !calc.isTyped(calc.book.origin(each)) && !stated.contains(each));
  }

  private static double rootOfPair(Term first, Product left) {
    Optional<Term> twin = left.take(each -> each.part().equals(first.part()));
    return Math.sqrt(first.base() * twin.map(Term::base).orElse(1.0));
  }

  /** V as a factor, which a pressure has twice. */
  Pressure.Factor factor() {
    Optional<Ref> governing = worked ? Optional.empty() : governing();
    double right = governing.map(this::converted).orElse(used > 1 ? used : Double.NaN);
    return new Pressure.Factor(
        units == Units.FEET ? "V in mph" : "V in m/s", used, right, governing);
  }

  private Optional<Ref> governing() {
    Optional<Ref> agreeing =
        stated.stream().filter(each -> Math.abs(converted(each) / used - 1) < ROUNDING).findFirst();
    Optional<Ref> taken = agreeing.flatMap(this::cutOff).or(() -> agreeing).or(() -> nearest);
    return taken.flatMap(this::origin).filter(this::isHigher).or(() -> taken);
  }

  /** A higher speed that no formula reads is an input from which the pressure has been cut off. */
  private Optional<Ref> cutOff(Ref own) {
    return stated.stream()
        .filter(each -> calc.isTyped(each) && calc.isUnread(each) && isHigher(each))
        .filter(each -> each.sheet() != own.sheet() && !factors.isForAnother(each, pressure))
        .filter(each -> !calc.captions.of(own).says(SERVICE))
        .findFirst();
  }

  /** The speed from which another is worked, if that only changes its unit or should not apply. */
  private Optional<Ref> origin(Ref speed) {
    Optional<Ref> from = Wording.sole(calc.book.precedents(speed)).filter(stated::contains);
    if (calc.captions.of(speed).says(SERVICE)) {
      return from.filter(
          each ->
              calc.captions.of(pressure).says(STRENGTH)
                  && !calc.captions.of(pressure).says(SERVICE));
    }
    return from.filter(
        each ->
            unit(each).isPresent() && unit(speed).isPresent() && !unit(each).equals(unit(speed)));
  }

  private boolean isHigher(Ref speed) {
    return converted(speed) > (1 + ROUNDING) * used;
  }

  private double converted(Ref speed) {
    return unit(speed).map(unit -> unit.to(units, calc.number(speed))).orElse(calc.number(speed));
  }

  private Optional<Speeds.Unit> unit(Ref speed) {
    return UNIT.matcher(String.join(" ", calc.captions.unitWords(speed)))
        .results()
        .flatMap(match -> Speeds.UNITS.find(Value.of(match.group())).stream())
        .findFirst();
  }
}
