package org.windkz.qa.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellReference;
import org.windkz.function.Value;
import org.windkz.qa.Route;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.wind.Aashto;
import org.windkz.wind.BridgeProfile;
import org.windkz.wind.Edition;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Range;
import org.windkz.wind.Roughness;
import org.windkz.wind.Transition;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Verdict;
import org.windkz.workbook.Verdicts;
import org.windkz.workbook.method.Equations;
import org.windkz.workbook.method.PrintedTables;

/**
 * One finding as a row of live formulas, each with the result to store. A streamed sheet cannot be
 * evaluated.
 */
final class CaseRow {
  static final String UNSAFE = "unsafe";

  /** A cell's formula or constant, and its value. */
  record Content(Formula formula, Value stored) {}

  /** What the rows of a sheet share. */
  record Shared(Book book, List<CaseColumn> columns, PrintedTables asce, PrintedTables lts) {}

  /** A subject's value by its formula, and our function's call for the same. */
  private record Recomputed(Formula formula, Optional<Formula> call) {}

  private static final String NONE = "none";

  private final Map<CaseColumn, Content> cells = new EnumMap<>(CaseColumn.class);
  private final List<Formula> sound = new ArrayList<>();
  private final Map<CaseColumn, Formula> otherRoutes = new EnumMap<>(CaseColumn.class);
  private final Shared shared;
  private final int row;

  /** The row is counted from 0. */
  CaseRow(Finding finding, int row, Shared shared) {
    this.shared = shared;
    this.row = row;
    constant(CaseColumn.CASE, Formula.text(finding.name()));
    constant(CaseColumn.ROW, Formula.number(finding.row()));
    constant(
        CaseColumn.HAND,
        finding.hand() instanceof Value.Num number && Double.isFinite(number.value())
            ? Formula.number(number.value())
            : Formula.text(finding.hand().plain()));
    constant(CaseColumn.VERDICT, Formula.text(finding.verdict().word()));
    constant(CaseColumn.DIAGNOSIS, Formula.text(finding.diagnosis()));
    finding.worked().ifPresent(worked -> judge(finding, worked));
  }

  Optional<Content> at(CaseColumn column) {
    return Optional.ofNullable(cells.get(column));
  }

  private void judge(Finding finding, Finding.Worked worked) {
    Subject subject = worked.subject();
    constant(CaseColumn.QUANTITY, Formula.text(subject.quantity()));
    constant(CaseColumn.BASIS, Formula.text(subject.basis()));
    constant(CaseColumn.UNITS, Formula.text(worked.units().height().symbol()));
    Recomputed recomputed = recompute(subject, worked.units());
    Map<Route.Kind, Double> routes =
        subject.routes().stream().collect(Collectors.toMap(Route::kind, Route::value));
    double value = subject.routes().get(0).value();
    Formula formula =
        live(
            CaseColumn.FORMULA,
            Formula.of("IF({0},{1},NA())", Formula.call("AND", sound), recomputed.formula()),
            value);
    recomputed.call().ifPresent(call -> live(CaseColumn.FUNCTION, call, value));
    List<Formula> all = new ArrayList<>(List.of(formula));
    otherRoutes.forEach(
        (column, each) -> {
          Double stored =
              routes.get(column == CaseColumn.TABLE ? Route.Kind.TABLE : Route.Kind.FLAT);
          all.add(live(column, each, stored == null ? Value.of(NONE) : Value.of(stored)));
        });

    Formula hand = reference(CaseColumn.HAND);
    Formula tolerance = live(CaseColumn.TOLERANCE, tolerance(worked, formula), worked.tolerance());
    Formula chosen = formula;
    if (all.size() > 1) {
      // As in Finding: the first route that agrees, or else the first below the hand value.
      for (String test : List.of("{0}<{1}", "ABS({1}-{0})<={2}")) {
        for (int i = all.size() - 1; i >= 0; i--) {
          chosen =
              Formula.of(
                  "IF(IF(ISNUMBER({0})," + test + ",FALSE),{0},{3})",
                  all.get(i),
                  hand,
                  tolerance,
                  chosen);
        }
      }
    }
    Formula computed =
        live(
            CaseColumn.COMPUTED,
            Formula.of("IF(ISNUMBER({0}),{1},NA())", formula, chosen),
            worked.route().value());
    Formula difference =
        live(CaseColumn.DIFFERENCE, Formula.of("{0}-{1}", hand, computed), worked.difference());
    Formula judged =
        Formula.of(
            "IF(COUNT({0},{1})<2,{3},IF(ABS({1})<={2},{4},IF({1}<0,{5},{6})))",
            hand,
            difference,
            tolerance,
            Verdict.INVALID.word(),
            Verdict.OK.word(),
            Verdict.LOW.word(),
            Verdict.HIGH.word());
    Formula verdict =
        live(
            CaseColumn.VERDICT,
            recomputed.call().isPresent()
                ? Verdicts.function(formula, reference(CaseColumn.FUNCTION), judged)
                : judged,
            Value.of(finding.verdict().word()));
    live(
        CaseColumn.UNSAFE,
        Formula.of("IF({0}={1},{2},'')", verdict, Finding.unsafeVerdict(subject).word(), UNSAFE),
        Value.of(finding.unsafe() ? UNSAFE : ""));
  }

  private Formula tolerance(Finding.Worked worked, Formula formula) {
    if (worked.subject() instanceof Subject.FromObstructions) {
      return Formula.of(
          "MAX({1}*{0},ABS(ROUND({0},2)-{0}))+{2}",
          formula, Subject.FromObstructions.SHARE, Finding.NOISE);
    }
    if (worked.subject() instanceof Subject.Pressure pressure) {
      double fixed = pressure.rounding() + Finding.NOISE;
      return Formula.of(
          "{0}*{1}+{2}",
          (worked.tolerance() - fixed) / pressure.perKz(), reference(CaseColumn.PER_KZ), fixed);
    }
    return Formula.number(worked.tolerance());
  }

  private Recomputed recompute(Subject subject, Units units) {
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
    String unit = units.height().symbol();
    String letter = situation.exposure().name();
    Formula z = input(CaseColumn.Z, situation.z(), units.heights());
    if (situation.law().isEmpty()) {
      return new Recomputed(
          Equations.bridge(new BridgeProfile(situation.exposure(), units), z),
          shared.book().call("KZ_BRIDGE", z, letter, unit));
    }
    Formula formula = Equations.powerLaw(situation.law().get(), z);
    Optional<Edition> edition = situation.standard().edition();
    if (edition.isPresent()) {
      otherRoutes.put(
          CaseColumn.TABLE,
          shared
              .asce()
              .interpolate(
                  z,
                  PrintedTables.column(edition.get(), situation.exposure(), situation.procedure()),
                  units));
      return new Recomputed(
          formula,
          shared
              .book()
              .call(
                  "KZ_ASCE",
                  z,
                  letter,
                  edition.get().label(),
                  unit,
                  situation.procedure().label()));
    }
    if (situation.standard() == Standard.LTS) {
      otherRoutes.put(CaseColumn.TABLE, shared.lts().interpolate(z, 1, units));
      otherRoutes.put(
          CaseColumn.FLAT,
          Formula.of(
              "IF({0}<{1},{2},{3})", z, Aashto.flatValueHeight(units), Aashto.FLAT_VALUE, NONE));
    }
    return new Recomputed(
        formula, shared.book().call("KZ_AASHTO", z, unit, situation.standard().name()));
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
    Formula kzd = live(CaseColumn.KZD, kz(z, down, units), point.kzd());
    Formula kzu = live(CaseColumn.KZU, kz(z, up, units), point.kzu());
    Formula k33d =
        live(
            CaseColumn.K33D,
            kz(Transition.referenceHeight(units), down, units),
            subject.change().k33d());
    Formula k33u =
        live(
            CaseColumn.K33U,
            kz(Transition.referenceHeight(units), up, units),
            subject.change().k33u());
    Formula f =
        live(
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
    Formula perKz =
        live(
            CaseColumn.PER_KZ,
            Formula.of(
                "{0}*{1}*{2}*{3}*{4}*{5}^2",
                VelocityPressure.constant(wind.units()),
                subject.kzt(),
                wind.kd(),
                wind.ke(),
                wind.importance(),
                speed),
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
                            wind.kd(),
                            subject.kzt(),
                            wind.ke(),
                            wind.importance(),
                            wind.units().height().symbol())));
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
    constant(column, Formula.number(value));
    sound.add(
        new Inputs.Bounds(
                Formula.number(range.least()), range.leastAllowed(), Formula.number(range.most()))
            .holds(reference(column)));
    return reference(column);
  }

  private void constant(CaseColumn column, Formula constant) {
    cells.put(column, new Content(constant, constant.constant().orElseThrow()));
  }

  private Formula live(CaseColumn column, Formula formula, double stored) {
    return live(column, formula, Value.of(stored));
  }

  private Formula live(CaseColumn column, Formula formula, Value stored) {
    cells.put(column, new Content(formula, stored));
    return reference(column);
  }

  private Formula reference(CaseColumn column) {
    return Formula.live(
        CellReference.convertNumToColString(shared.columns().indexOf(column)) + (row + 1));
  }
}
