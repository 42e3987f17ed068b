package org.windkz.qa.check.judge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.windkz.qa.KzMistakes;
import org.windkz.qa.Mistake;
import org.windkz.qa.Route;
import org.windkz.qa.Situation;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.GroundElevation;
import org.windkz.wind.Length;
import org.windkz.wind.Lettau;
import org.windkz.wind.Procedure;
import org.windkz.wind.Roughness;
import org.windkz.wind.Transition;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.wind.Working;

/** What a hand value claims to be, with everything needed to work it again. */
public sealed interface Subject {
  /** For Kz in uniform terrain. */
  double TOLERANCE = 0.005;

  /** For Kz and dK after a change of roughness, which takes more roundings. */
  double TOLERANCE_AFTER_CHANGE = 0.01;

  /** The quantity's symbol. */
  String quantity();

  /** The standard and the choices under it, in words. */
  String basis();

  /** Every permitted value, the formula's first. */
  List<Route> routes();

  /** How far a right hand value may be from a route's, given the user's tolerance for Kz. */
  double tolerance(OptionalDouble forKz);

  /** Each known mistake that gives a hand value, by name, with the value that it gives. */
  Map<String, Double> mistakes(double hand, double tolerance);

  /** The height z, where it has one. */
  default OptionalDouble at() {
    return OptionalDouble.empty();
  }

  /** What a checker should know of a value that agrees, as a sentence; or nothing. */
  default String caution() {
    return "";
  }

  /** A route's name in a sentence. */
  default String name(Route route) {
    return route.kind().label();
  }

  /** Kz of an exposure letter. */
  record ByExposure(Situation situation) implements Subject {
    @Override
    public OptionalDouble at() {
      return OptionalDouble.of(situation.z());
    }

    @Override
    public String quantity() {
      return "Kz";
    }

    @Override
    public String basis() {
      String procedure =
          situation.procedure() == Procedure.DIRECTIONAL
              ? ""
              : ", " + situation.procedure().label();
      return situation.standard().label() + ", Exposure " + situation.exposure() + procedure;
    }

    @Override
    public List<Route> routes() {
      return situation.routes();
    }

    @Override
    public double tolerance(OptionalDouble forKz) {
      return forKz.orElse(TOLERANCE);
    }

    @Override
    public Map<String, Double> mistakes(double hand, double tolerance) {
      return mistakes(hand, tolerance, Finding.NOISE);
    }

    private Map<String, Double> mistakes(double hand, double tolerance, double forTableRow) {
      Map<String, Double> found = matching(KzMistakes.ALL, situation, hand, tolerance);
      found.putAll(matching(List.of(KzMistakes.WRONG_ROW), situation, hand, forTableRow));
      return found;
    }
  }

  /** Kz of a roughness length. */
  record ByRoughness(double z, Roughness ground) implements Subject {
    @Override
    public OptionalDouble at() {
      return OptionalDouble.of(z);
    }

    @Override
    public String quantity() {
      return "Kz";
    }

    @Override
    public String basis() {
      return "Uniform ground, by z0";
    }

    @Override
    public List<Route> routes() {
      return formula(ground.kz(z));
    }

    @Override
    public double tolerance(OptionalDouble forKz) {
      return forKz.orElse(TOLERANCE);
    }

    @Override
    public Map<String, Double> mistakes(double hand, double tolerance) {
      return matching(RoughnessMistakes.UNIFORM, this, hand, tolerance);
    }

    @Override
    public String caution() {
      return belowB(ground.kz(z), z, ground.units());
    }
  }

  /** Kz, or the increment dK alone, after one change of roughness. */
  record AfterChange(double z, Roughness upwind, Roughness downwind, Length x, boolean increment)
      implements Subject {
    @Override
    public OptionalDouble at() {
      return OptionalDouble.of(z);
    }

    @Override
    public String quantity() {
      return increment ? "dK" : "Kz";
    }

    @Override
    public String basis() {
      return "One change of ground";
    }

    public Transition change() {
      return Transition.of(upwind, downwind);
    }

    public Transition.Point point() {
      return change().at(z, x, Working.NONE);
    }

    @Override
    public List<Route> routes() {
      return formula(increment ? point().deltaK() : point().kz());
    }

    @Override
    public double tolerance(OptionalDouble forKz) {
      return forKz.orElse(TOLERANCE_AFTER_CHANGE);
    }

    @Override
    public Map<String, Double> mistakes(double hand, double tolerance) {
      return matching(RoughnessMistakes.AFTER_CHANGE, this, hand, tolerance);
    }

    @Override
    public String caution() {
      return increment ? "" : belowB(point().kz(), z, downwind.units());
    }
  }

  /** z0 by Lettau's equation. */
  record FromObstructions(double height, double frontalArea, double groundArea) implements Subject {
    /** The tolerance, as a share of z0. It moves Kz by less than 0.005. */
    public static final double SHARE = 0.02;

    @Override
    public String quantity() {
      return "z0";
    }

    @Override
    public String basis() {
      return "Lettau's equation";
    }

    double z0() {
      return Lettau.z0(height, frontalArea, groundArea, Working.NONE);
    }

    @Override
    public List<Route> routes() {
      return formula(z0());
    }

    /** Rounding to two decimals is always allowed, however small z0 is. */
    @Override
    public double tolerance(OptionalDouble forKz) {
      return Math.max(SHARE * z0(), Math.abs(Math.rint(100 * z0()) / 100 - z0()));
    }

    @Override
    public Map<String, Double> mistakes(double hand, double tolerance) {
      return matching(RoughnessMistakes.LETTAU, this, hand, Math.max(tolerance, SHARE * hand));
    }
  }

  /** The ground elevation factor Ke. */
  record FromElevation(double elevation, Units units) implements Subject {
    /** The standard's table of Ke is up to 0.006 from its formula, and is read to two decimals. */
    private static final double ALLOWED = 0.01;

    @Override
    public String quantity() {
      return "Ke";
    }

    @Override
    public String basis() {
      return "Ground elevation";
    }

    @Override
    public List<Route> routes() {
      return List.of(
          new Route(Route.Kind.FORMULA, GroundElevation.ke(elevation, units, Working.NONE)),
          new Route(Route.Kind.FLAT, 1));
    }

    @Override
    public String name(Route route) {
      return route.kind() == Route.Kind.FLAT ? "1.0 at any elevation" : route.kind().label();
    }

    @Override
    public double tolerance(OptionalDouble forKz) {
      return ALLOWED;
    }

    @Override
    public Map<String, Double> mistakes(double hand, double tolerance) {
      return matching(PressureMistakes.IN_KE, this, hand, tolerance);
    }
  }

  /**
   * The velocity pressure from any Kz.
   *
   * @param rounding half the last digit to which such a pressure is written
   */
  record Pressure(Subject kz, VelocityPressure wind, double kzt, double rounding)
      implements Subject {
    @Override
    public OptionalDouble at() {
      return kz.at();
    }

    /** qz where Kz is 1. */
    public double perKz() {
      return wind.qz(1, kzt, Working.NONE);
    }

    @Override
    public String quantity() {
      return "qz";
    }

    @Override
    public String basis() {
      return kz instanceof ByExposure
          ? kz.basis()
          : kz.basis() + "; ASCE " + wind.edition().label();
    }

    @Override
    public List<Route> routes() {
      return kz.routes().stream()
          .map(route -> new Route(route.kind(), route.value() * perKz()))
          .toList();
    }

    @Override
    public double tolerance(OptionalDouble forKz) {
      return kz.tolerance(forKz) * perKz() + rounding;
    }

    @Override
    public String caution() {
      return kz.caution();
    }

    @Override
    public Map<String, Double> mistakes(double hand, double tolerance) {
      // A wrong factor scales the allowance for Kz with it.
      double share = (tolerance - rounding) / routes().get(0).value();
      double size = Math.abs(hand);
      Map<String, Double> found =
          matching(PressureMistakes.ALL, this, hand, share * size + Math.min(rounding, size / 50));
      double handKz = hand / perKz();
      Map<String, Double> inKz =
          kz instanceof ByExposure letter
              ? letter.mistakes(handKz, tolerance / perKz(), rounding / perKz())
              : kz.mistakes(handKz, tolerance / perKz());
      inKz.forEach((name, value) -> found.put(name, value * perKz()));
      return found;
    }
  }

  private static String belowB(double kz, double z, Units units) {
    double b = Edition.ASCE_7_10.profile(Exposure.B, units).kz(z);
    return kz < b - TOLERANCE
        ? " Kz is below Exposure B's "
            + Finding.brief(b)
            + ", and the standard interpolates between exposures only."
        : "";
  }

  private static List<Route> formula(double value) {
    return List.of(new Route(Route.Kind.FORMULA, value));
  }

  private static <C> Map<String, Double> matching(
      List<Mistake<C>> mistakes, C subject, double hand, double tolerance) {
    Map<String, Double> found = new LinkedHashMap<>();
    for (Mistake<C> mistake : mistakes) {
      mistake
          .reproduces(subject, hand, tolerance)
          .ifPresent(value -> found.put(mistake.name(), value));
    }
    return found;
  }
}
