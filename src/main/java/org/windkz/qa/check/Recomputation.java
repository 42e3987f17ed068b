package org.windkz.qa.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windkz.qa.Situation;
import org.windkz.qa.SituationFormulas;
import org.windkz.qa.Standard;
import org.windkz.wind.Aashto;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Range;
import org.windkz.wind.Roughness;
import org.windkz.wind.Transition;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.wind.VelocityPressure.Factor;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.method.Equations;
import org.windkz.workbook.method.PrintedTables;

/** Writes a subject's inputs and its working into a row, as built-in formulas. */
final class Recomputation {
  /** What a route shows where it does not apply. */
  static final String NONE = "none";

  /** A subject's value by its formula, and our function's call for the same. */
  record Recomputed(Formula formula, Optional<Formula> call) {}

  private final RowContents cells;
  private final CaseRow.Shared shared;
  private final List<Formula> sound = new ArrayList<>();
  private final Map<CaseColumn, Formula> otherRoutes = new EnumMap<>(CaseColumn.class);

  Recomputation(RowContents cells, CaseRow.Shared shared) {
    this.cells = cells;
    this.shared = shared;
  }

  /** Whether every input written so far is in its range. */
  Formula inputsAreSound() {
    return Formula.call("AND", sound);
  }

  /** The permitted routes besides the formula, by their columns. */
  Map<CaseColumn, Formula> otherRoutes() {
    return otherRoutes;
  }

  Recomputed recompute(Subject subject, Units units) {
    Book book = shared.book();
    String unit = units.height().symbol();
    if (subject instanceof Subject.ByExposure letter) {
      return byExposure(letter.situation());
    }
    if (subject instanceof Subject.ByRoughness rough) {
      Formula z = input(CaseColumn.Z, rough.z(), units.heights());
      Formula z0 = input(CaseColumn.Z0, rough.ground().z0(), Roughness.range(units));
      return new Recomputed(kz(z, z0, units), book.call("KZ", z, z0, unit));
    }
    if (subject instanceof Subject.AfterChange change) {
      return afterChange(change, units);
    }
    if (subject instanceof Subject.Pressure pressure) {
      return pressure(pressure, recompute(pressure.kz(), units));
    }
    Subject.FromObstructions lettau = (Subject.FromObstructions) subject;
    Range size = new Range(0, false, 1e12, "");
    Formula height = input(CaseColumn.HEIGHT, lettau.height(), size);
    Formula frontal = input(CaseColumn.FRONTAL_AREA, lettau.frontalArea(), size);
    Formula ground = input(CaseColumn.GROUND_AREA, lettau.groundArea(), size);
    return new Recomputed(
        Equations.lettau(height, frontal, ground), book.call("Z0_LETTAU", height, frontal, ground));
  }

  private Recomputed byExposure(Situation situation) {
    Units units = situation.units();
    Formula z = input(CaseColumn.Z, situation.z(), units.heights());
    situation
        .standard()
        .edition()
        .ifPresent(
            edition ->
                otherRoutes.put(
                    CaseColumn.TABLE,
                    shared
                        .asce()
                        .interpolate(
                            z,
                            PrintedTables.column(
                                edition, situation.exposure(), situation.procedure()),
                            units)));
    if (situation.standard() == Standard.LTS) {
      otherRoutes.put(CaseColumn.TABLE, shared.lts().interpolate(z, 1, units));
      otherRoutes.put(
          CaseColumn.FLAT,
          Formula.of(
              "IF({0}<{1},{2},{3})", z, Aashto.flatValueHeight(units), Aashto.FLAT_VALUE, NONE));
    }
    return new Recomputed(
        SituationFormulas.builtIn(situation, z),
        SituationFormulas.call(shared.book(), situation, z));
  }

  private Recomputed afterChange(Subject.AfterChange subject, Units units) {
    Formula z = input(CaseColumn.Z, subject.z(), units.heights());
    Formula down = input(CaseColumn.Z0, subject.downwind().z0(), Roughness.range(units));
    Formula up = input(CaseColumn.UPWIND, subject.upwind().z0(), Roughness.range(units));
    // A greater distance changes nothing, and typed without its unit is refused.
    double most = Units.LONGEST_BARE_DISTANCE;
    Formula x =
        input(
            CaseColumn.X,
            Math.min(subject.x().in(units.distance()), most),
            new Range(0, true, most, ""));
    Transition.Point point = subject.point();
    Formula kzd = cells.live(CaseColumn.KZD, kz(z, down, units), point.kzd());
    Formula kzu = cells.live(CaseColumn.KZU, kz(z, up, units), point.kzu());
    Formula k33d =
        cells.live(
            CaseColumn.K33D,
            kz(Transition.referenceHeight(units), down, units),
            subject.change().k33d());
    Formula k33u =
        cells.live(
            CaseColumn.K33U,
            kz(Transition.referenceHeight(units), up, units),
            subject.change().k33u());
    Formula f =
        cells.live(
            CaseColumn.F,
            Equations.f(
                x,
                Formula.of("({0})", Equations.x0(Transition.c3(units), k33u, k33d)),
                Equations.x1(
                    k33u, k33d, Transition.x1ToRougher(units), Transition.x1ToSmoother(units))),
            point.f());
    Formula increment = Equations.capped(Equations.uncapped(k33u, k33d, kzd, f), kzu, kzd);
    return new Recomputed(
        subject.increment() ? increment : Formula.of("{0}+{1}", kzd, increment),
        shared
            .book()
            .call(
                subject.increment() ? "DELTAK" : "KZ_TRANSITION",
                z,
                up,
                down,
                x,
                units.height().symbol()));
  }

  private Recomputed pressure(Subject.Pressure subject, Recomputed kz) {
    VelocityPressure wind = subject.wind();
    Formula speed = input(CaseColumn.SPEED, wind.speed(), VelocityPressure.speeds(wind.units()));
    Formula kzt = factor(CaseColumn.KZT, subject.kzt(), VelocityPressure.KZT);
    Formula kd = factor(CaseColumn.KD, wind.kd(), Factor.KD, wind);
    Formula ke = factor(CaseColumn.KE, wind.ke(), Factor.KE, wind);
    Formula importance = factor(CaseColumn.IMPORTANCE, wind.importance(), Factor.IMPORTANCE, wind);
    Formula perKz =
        cells.live(
            CaseColumn.PER_KZ,
            Formula.of(
                "{0}*{1}*{2}*{3}*{4}*{5}^2",
                VelocityPressure.constant(wind.units()), kzt, kd, ke, importance, speed),
            subject.perKz());
    otherRoutes.replaceAll(
        (column, route) -> Formula.of("IFERROR({0}*{1},{2})", perKz, route, NONE));
    return new Recomputed(
        Formula.of("{0}*({1})", perKz, kz.formula()),
        kz.call()
            .flatMap(
                call ->
                    shared
                        .book()
                        .call(
                            "QZ",
                            call,
                            speed,
                            wind.edition().label(),
                            kd,
                            kzt,
                            ke,
                            importance,
                            wind.units().height().symbol())));
  }

  private Formula factor(CaseColumn column, double value, Factor factor, VelocityPressure wind) {
    return factor.isIn(wind.edition()) ? factor(column, value, factor.range()) : Formula.number(1);
  }

  /** A factor that is 1 in every case has no column. */
  private Formula factor(CaseColumn column, double value, Range range) {
    return shared.columns().contains(column) ? input(column, value, range) : Formula.number(1);
  }

  private static Formula kz(Object z, Formula z0, Units units) {
    return Equations.powerLaw(
        PowerLaw.PEAK,
        z,
        PowerLaw.usualLowestHeight(units),
        Formula.of("({0})", Equations.gradientHeight(Roughness.c2(units), z0)),
        Formula.of("({0})", Equations.alpha(Roughness.c1(units), z0)));
  }

  private Formula input(CaseColumn column, double value, Range range) {
    cells.constant(column, Formula.number(value));
    sound.add(
        new Inputs.Bounds(
                Formula.number(range.least()), range.leastAllowed(), Formula.number(range.most()))
            .holds(cells.reference(column)));
    return cells.reference(column);
  }
}
