package org.windkz.qa;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.windkz.wind.BridgeProfile;
import org.windkz.wind.Exposure;
import org.windkz.wind.KzTable;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/**
 * Known mistakes in Kz by exposure, most of them found in public calculators. Each is one entry.
 */
public final class KzMistakes {
  /** The gust factor's zmin, in feet, which is no part of Kz. */
  private static final Map<Exposure, Integer> GUST_ZMIN =
      Map.of(Exposure.B, 30, Exposure.C, 15, Exposure.D, 7);

  private static final double FOOT = LengthUnit.FOOT.to(LengthUnit.METRE, 1);

  public static final List<Mistake<Situation>> ALL =
      Stream.of(
              Stream.of(
                  either(
                      "labelled 7-22, with the older constants",
                      KzMistakes::is22,
                      s -> s.with(Standard.ASCE_7_16)),
                  either(
                      "the 7-22 constants under an older edition",
                      s -> isAsce(s) && !is22(s),
                      s -> s.with(Standard.ASCE_7_22)),
                  curve(
                      "7-22 with the old alpha",
                      KzMistakes::is22,
                      (s, c) -> c.withAlpha(curve(s.with(Standard.ASCE_7_16)).alpha())),
                  curve(
                      "7-22 with the old coefficient 2.01",
                      KzMistakes::is22,
                      (s, c) -> c.withPeak(PowerLaw.PEAK)),
                  curve(
                      "2.41 with the older alpha and zg",
                      KzMistakes::isAsce,
                      (s, c) ->
                          curve(s.with(Standard.ASCE_7_16))
                              .withPeak(curve(s.with(Standard.ASCE_7_22)).peak())),
                  either(
                      "the 30 ft floor in B left out",
                      KzMistakes::isAsce,
                      s -> s.with(Procedure.DIRECTIONAL)),
                  curve("no 15 ft floor", KzMistakes::isAsce, (s, c) -> c.withLowest(0)),
                  curve(
                      "no floor on the height",
                      s -> s.standard().isForSupports(),
                      (s, c) -> c.withLowest(0)),
                  curve(
                      "ASCE's 15 ft floor in place of AASHTO's",
                      s -> s.standard().isForSupports(),
                      (s, c) -> c.withLowest(PowerLaw.usualLowestHeight(s.units()))),
                  curve(
                      "the coefficient 2.01, where LRFDLTS has 2.00",
                      s -> s.standard() == Standard.LRFDLTS,
                      (s, c) -> c.withPeak(PowerLaw.PEAK)),
                  curve(
                      "the gust factor's zmin as the floor",
                      KzMistakes::isAsce,
                      (s, c) -> c.withLowest(s.feet(requireNonNull(GUST_ZMIN.get(s.exposure()))))),
                  either(
                      "the 30 ft floor in B where it does not apply",
                      KzMistakes::isAsce,
                      s -> s.with(Procedure.ENVELOPE)),
                  curve(
                      "Exposure B's 30 ft floor in another exposure",
                      s -> isAsce(s) && s.exposure() != Exposure.B,
                      (s, c) -> c.withLowest(s.feet(30))),
                  curve(
                      "the floor in feet, with heights in metres",
                      s -> s.units() == Units.METRES,
                      (s, c) -> c.withLowest(inOtherUnit(s, c.lowest()))),
                  curve(
                      "zg in the other system's unit",
                      s -> true,
                      (s, c) -> c.withZg(inOtherUnit(s, c.zg()))),
                  curve("no hold above zg", s -> true, (s, c) -> c.withHighest(Double.MAX_VALUE)),
                  either(
                      "height capped at 500 ft",
                      s -> true,
                      s -> s.at(Math.min(s.z(), s.feet(500)))),
                  curve("1/alpha for 2/alpha", s -> true, (s, c) -> c.withAlpha(2 * c.alpha())),
                  either("metres read as feet", s -> true, s -> s.at(s.z() * FOOT)),
                  either("feet read as metres", s -> true, s -> s.at(s.z() / FOOT)),
                  either(
                      "ASCE's power law in place of the bridge log law",
                      KzMistakes::isBridge,
                      s -> s.with(Standard.ASCE_7_16)),
                  Mistake.of("no 33 ft floor", KzMistakes::isBridge, s -> bridge(s, 0, Math::log)),
                  Mistake.of(
                      "log10 for ln",
                      KzMistakes::isBridge,
                      s -> bridge(s, BridgeProfile.LOWEST_FEET, Math::log10))),
              Arrays.stream(Exposure.values())
                  .flatMap(
                      other ->
                          Stream.of(
                              either(
                                  "the wrong exposure (" + other + ")",
                                  s -> !s.standard().isForSupports(),
                                  s -> s.with(other)),
                              curve(
                                  "another exposure's alpha (" + other + ")",
                                  KzMistakes::isAsce,
                                  (s, c) -> c.withAlpha(curve(s.with(other)).alpha())),
                              curve(
                                  "another exposure's zg (" + other + ")",
                                  KzMistakes::isAsce,
                                  (s, c) -> c.withZg(curve(s.with(other)).zg())))))
          .flatMap(group -> group)
          .toList();

  /** Reading a table in the wrong row can give almost any value, so only an exact match counts. */
  public static final Mistake<Situation> WRONG_ROW =
      new Mistake<>(
          "the wrong table row",
          s -> s.table().map(KzTable::rows).orElse(List.of()).stream().map(KzTable.Row::kz),
          true);

  /** The name for a number given where the exposure is no known letter. */
  public static final String UNKNOWN_LETTER = "an unknown exposure letter silently defaulted";

  private KzMistakes() {}

  /** Working another situation rightly, by its formula or its table. */
  private static Mistake<Situation> either(
      String name, Predicate<Situation> where, UnaryOperator<Situation> other) {
    return new Mistake<>(
        name, s -> where.test(s) ? byFormulaAndTable(other.apply(s)) : Stream.empty());
  }

  private static Stream<Double> byFormulaAndTable(Situation situation) {
    double kz = situation.kz();
    return situation.tabulated().map(read -> Stream.of(kz, read)).orElseGet(() -> Stream.of(kz));
  }

  private static Mistake<Situation> curve(
      String name, Predicate<Situation> where, BiFunction<Situation, Curve, Curve> change) {
    return Mistake.of(name, where.and(s -> !isBridge(s)), s -> change.apply(s, curve(s)).kz(s.z()));
  }

  private static double inOtherUnit(Situation situation, double length) {
    return situation.units() == Units.FEET ? length * FOOT : length / FOOT;
  }

  private static Curve curve(Situation situation) {
    return Curve.of(situation.law().orElseThrow());
  }

  private static double bridge(Situation situation, double lowest, DoubleUnaryOperator log) {
    BridgeProfile law = new BridgeProfile(situation.exposure(), situation.units());
    double feet = Math.max(situation.z() / situation.feet(1), lowest);
    return Math.pow(BridgeProfile.SLOPE * log.applyAsDouble(feet / law.z0()) + law.c(), 2)
        / law.k();
  }

  private static boolean isAsce(Situation situation) {
    return situation.standard().edition().isPresent();
  }

  private static boolean is22(Situation situation) {
    return situation.standard() == Standard.ASCE_7_22;
  }

  private static boolean isBridge(Situation situation) {
    return situation.standard() == Standard.BRIDGE;
  }
}
