package org.windkz.qa.check.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.windkz.qa.Curve;
import org.windkz.qa.Mistake;
import org.windkz.qa.Route;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.qa.check.judge.Subject.AfterChange;
import org.windkz.qa.check.judge.Subject.ByRoughness;
import org.windkz.qa.check.judge.Subject.FromObstructions;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Lettau;
import org.windkz.wind.Procedure;
import org.windkz.wind.Roughness;
import org.windkz.wind.RoughnessCategory;
import org.windkz.wind.Transition;
import org.windkz.wind.Units;

/** Known mistakes in z0, and in Kz worked from it. Each is one entry. */
final class RoughnessMistakes {
  /**
   * The exponent that the commentary's Example 1 uses for its suburb, where it has derived 6.62.
   */
  private static final double STRAY_ALPHA = 6.19;

  private static final String MISPRINT = "the commentary's misprint";
  private static final double FOOT = LengthUnit.FOOT.to(LengthUnit.METRE, 1);

  static final List<Mistake<ByRoughness>> UNIFORM =
      List.of(
          uniform(MISPRINT + " of alpha = 6.19", (ground, c) -> strayAlpha(ground)),
          uniform(MISPRINT + " of -0.125 in zg", (ground, c) -> minusInZg(ground)),
          uniform(
              "2.41 with the 2.01 relations",
              (ground, c) ->
                  c.withPeak(Edition.ASCE_7_22.profile(Exposure.C, ground.units()).peak())),
          uniform("no 15 ft floor", (ground, c) -> c.withLowest(0)),
          uniform("no hold above zg", (ground, c) -> c.withHighest(Double.MAX_VALUE)),
          uniform(
              "height capped at 500 ft",
              (ground, c) ->
                  c.withHighest(
                      Math.min(c.zg(), LengthUnit.FOOT.to(ground.units().height(), 500)))),
          uniform("1/alpha for 2/alpha", (ground, c) -> c.withAlpha(2 * c.alpha())),
          uniform("c1 and c2 of the other unit system", (ground, c) -> otherConstants(ground)),
          Mistake.of("metres read as feet", s -> curve(s.ground()).kz(s.z() * FOOT)),
          Mistake.of("feet read as metres", s -> curve(s.ground()).kz(s.z() / FOOT)),
          Mistake.of(
              "the exposure's constants in place of those of z0",
              s ->
                  Edition.ASCE_7_10
                      .profile(s.ground().category().exposure(), s.ground().units())
                      .kz(s.z())));

  static final List<Mistake<AfterChange>> AFTER_CHANGE =
      List.of(
          change(
              MISPRINT + " of alpha = 6.19 in Kzd",
              w -> w.kzd = strayAlpha(w.of.downwind()).kz(w.of.z())),
          change(
              MISPRINT + " of alpha = 6.19 in Kzd and K33d",
              w -> w.profiles(curve(w.of.upwind()), strayAlpha(w.of.downwind()))),
          change(
              MISPRINT + " of -0.125 in zg",
              w -> w.profiles(minusInZg(w.of.upwind()), minusInZg(w.of.downwind()))),
          change("the transition ignored", w -> w.x = Double.MAX_VALUE),
          new Mistake<>(
              "the transition ignored, and Kz taken for the site's own exposure",
              s -> s.increment() ? Stream.empty() : byLetter(s)),
          change("the cap on dK left out", w -> w.capped = false),
          change("the wrong x1", w -> w.swapX1 = true),
          change("ln for log10 above the line of F", w -> w.timesF = Math.log(10)),
          change("ln for log10 below the line of F", w -> w.timesF = 1 / Math.log(10)),
          change("F left out", w -> w.x = 0),
          change(
              "upwind and downwind swapped",
              w -> w.profiles(curve(w.of.downwind()), curve(w.of.upwind()))),
          change(
              "no 15 ft floor",
              w ->
                  w.profiles(
                      curve(w.of.upwind()).withLowest(0), curve(w.of.downwind()).withLowest(0))),
          change(
              "1/alpha for 2/alpha",
              w -> w.profiles(halved(w.of.upwind()), halved(w.of.downwind()))),
          Mistake.of(
              "dK with the wrong sign",
              s -> (s.increment() ? 0 : s.point().kzd()) - s.point().deltaK()));

  static final List<Mistake<FromObstructions>> LETTAU =
      List.of(
          Mistake.of("the factor 0.5 left out", s -> s.z0() / Lettau.COEFFICIENT),
          Mistake.of(
              "S and A swapped",
              s -> Lettau.COEFFICIENT * s.height() * s.groundArea() / s.frontalArea()),
          Mistake.of("metres read as feet", s -> s.z0() * FOOT),
          Mistake.of("feet read as metres", s -> s.z0() / FOOT));

  /** A hand working of one change, in which any line can be spoilt before the rest is done. */
  private static final class ByHand {
    final AfterChange of;
    double kzu;
    double kzd;
    double k33u;
    double k33d;
    double x;
    double timesF = 1;
    boolean swapX1;
    boolean capped = true;

    ByHand(AfterChange of) {
      this.of = of;
      x = of.x().in(of.upwind().units().distance());
      profiles(curve(of.upwind()), curve(of.downwind()));
    }

    void profiles(Curve upwind, Curve downwind) {
      double reference = Transition.referenceHeight(of.upwind().units());
      kzu = upwind.kz(of.z());
      kzd = downwind.kz(of.z());
      k33u = upwind.kz(reference);
      k33d = downwind.kz(reference);
    }

    double result() {
      Units units = of.upwind().units();
      double x0 =
          Transition.c3(units) * Math.pow(10, -Math.pow(k33d - k33u, 2) - Transition.X0_OFFSET);
      double x1 =
          (k33d < k33u) != swapX1 ? Transition.x1ToRougher(units) : Transition.x1ToSmoother(units);
      double f = x <= x0 ? 1 : x >= x1 ? 0 : timesF * Math.log10(x1 / x) / Math.log10(x1 / x0);
      Transition.Point point = new Transition.Point(kzu, kzd, f, (k33u - k33d) * kzd / k33d * f);
      return (of.increment() ? 0 : kzd) + (capped ? point.deltaK() : point.uncapped());
    }
  }

  private RoughnessMistakes() {}

  private static Mistake<ByRoughness> uniform(
      String name, BiFunction<Roughness, Curve, Curve> spoil) {
    return Mistake.of(name, s -> spoil.apply(s.ground(), curve(s.ground())).kz(s.z()));
  }

  private static Mistake<AfterChange> change(String name, Consumer<ByHand> spoil) {
    return Mistake.of(
        name,
        subject -> {
          ByHand working = new ByHand(subject);
          spoil.accept(working);
          return working.result();
        });
  }

  private static Stream<Double> byLetter(AfterChange change) {
    Roughness site = change.downwind();
    Situation older =
        new Situation(
            Standard.ASCE_7_16,
            change.z(),
            site.category().exposure(),
            site.units(),
            Procedure.DIRECTIONAL);
    List<Route> routes = new ArrayList<>(older.routes());
    routes.addAll(older.with(Standard.ASCE_7_22).routes());
    return routes.stream().map(Route::value);
  }

  private static Curve curve(Roughness ground) {
    return Curve.of(ground.profile());
  }

  private static Curve halved(Roughness ground) {
    return curve(ground).withAlpha(2 * ground.profile().alpha());
  }

  /** Only the example's own suburb could be given this exponent by copying. */
  private static Curve strayAlpha(Roughness ground) {
    return ground.equals(RoughnessCategory.B.typical(ground.units()))
        ? curve(ground).withAlpha(STRAY_ALPHA)
        : curve(ground);
  }

  private static Curve minusInZg(Roughness ground) {
    return curve(ground)
        .withZg(Roughness.c2(ground.units()) * Math.pow(ground.z0(), -Roughness.GRADIENT_EXPONENT));
  }

  private static Curve otherConstants(Roughness ground) {
    Units units = ground.units();
    Units other = units == Units.FEET ? Units.METRES : Units.FEET;
    Curve right = curve(ground);
    return right
        .withAlpha(right.alpha() * Roughness.c1(other) / Roughness.c1(units))
        .withZg(right.zg() * Roughness.c2(other) / Roughness.c2(units));
  }
}
