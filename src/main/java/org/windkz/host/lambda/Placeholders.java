package org.windkz.host.lambda;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windkz.function.Editions;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.function.Words;
import org.windkz.wind.Aashto;
import org.windkz.wind.BridgeProfile;
import org.windkz.wind.Davenport;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.Fetch;
import org.windkz.wind.GroundElevation;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Lettau;
import org.windkz.wind.Numbers;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Procedure;
import org.windkz.wind.Range;
import org.windkz.wind.Roughness;
import org.windkz.wind.RoughnessCategory;
import org.windkz.wind.Topography;
import org.windkz.wind.Transition;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;

/** The constants and word lists of definitions.txt, taken from the core and written as formulas. */
final class Placeholders {
  private static final Pattern PLACE = Pattern.compile("\\$(\\w+)");

  /** All the digits that Excel keeps. */
  private static final MathContext DIGITS = new MathContext(15);

  /** Later code points gain dashes from one Java version to the next. */
  private static final int LAST_DASH = 0x2015;

  private final Map<String, String> formulas = new HashMap<>();

  Placeholders() {
    method();
    limits();
    powerLaw("Peak", PowerLaw::peak);
    powerLaw("Alpha", PowerLaw::alpha);
    powerLaw("Gradient", PowerLaw::gradientHeight);
    powerLaw("Lowest", PowerLaw::lowestHeight);
    bridge();
    topography();
    pressure();
    words();
    headings();
  }

  /** A formula with each {@code $name} filled in. */
  String fill(String formula) {
    return PLACE
        .matcher(formula)
        .replaceAll(
            place ->
                Matcher.quoteReplacement(
                    requireNonNull(formulas.get(place.group(1)), "unknown " + place.group())));
  }

  private void method() {
    formulas.put("peak", number(PowerLaw.PEAK));
    formulas.put("alphaExponent", number(Roughness.ALPHA_EXPONENT));
    formulas.put("gradientExponent", number(Roughness.GRADIENT_EXPONENT));
    formulas.put("x0Offset", number(Transition.X0_OFFSET));
    formulas.put("lettau", number(Lettau.COEFFICIENT));
    formulas.put("lowest", byUnits(PowerLaw::usualLowestHeight));
    formulas.put("c1", byUnits(Roughness::c1));
    formulas.put("c2", byUnits(Roughness::c2));
    formulas.put("c3", byUnits(Transition::c3));
    formulas.put("referenceHeight", byUnits(Transition::referenceHeight));
    formulas.put("x1ToRougher", byUnits(Transition::x1ToRougher));
    formulas.put("x1ToSmoother", byUnits(Transition::x1ToSmoother));
    formulas.put(
        "typicalGround",
        by(
            "letter",
            RoughnessCategory.values(),
            letter -> byUnits(units -> letter.typical(units).z0())));
    formulas.put(
        "davenportGround",
        by("davenport", Davenport.values(), each -> byUnits(units -> each.roughness(units).z0())));
  }

  private void limits() {
    formulas.put("leastHeight", byUnits(units -> units.heights().least()));
    formulas.put("greatestHeight", byUnits(units -> units.heights().most()));
    formulas.put("smoothest", byUnits(units -> Roughness.range(units).least()));
    formulas.put("roughest", byUnits(units -> Roughness.range(units).most()));
    formulas.put("longestDistance", number(Units.LONGEST_BARE_DISTANCE));
    formulas.put("mostStrips", number(Fetch.MOST_STRIPS));
    formulas.put("firstSerial", number(Editions.FIRST_SERIAL));
    formulas.put("lastSerial", number(Editions.LAST_SERIAL));
  }

  private void powerLaw(String name, ToDoubleFunction<PowerLaw> constant) {
    formulas.put(
        "asce" + name,
        by(
            "exposure",
            Exposure.values(),
            exposure ->
                by("edition", Edition.values(), edition -> asce(edition, exposure, constant))));
    formulas.put(
        "aashto" + name,
        by(
            "edition",
            Aashto.values(),
            edition -> byUnits(units -> constant.applyAsDouble(edition.profile(units)))));
  }

  private static String asce(
      Edition edition, Exposure exposure, ToDoubleFunction<PowerLaw> constant) {
    return by(
        "procedure",
        Procedure.values(),
        procedure ->
            byUnits(units -> constant.applyAsDouble(edition.profile(exposure, units, procedure))));
  }

  private void bridge() {
    Function<ToDoubleFunction<BridgeProfile>, String> byExposure =
        constant ->
            by(
                "exposure",
                Exposure.values(),
                each -> number(constant.applyAsDouble(new BridgeProfile(each, Units.FEET))));
    formulas.put("foot", byUnits(units -> LengthUnit.FOOT.to(units.height(), 1)));
    formulas.put("bridgeSlope", number(BridgeProfile.SLOPE));
    formulas.put("bridgeLowest", number(BridgeProfile.LOWEST_FEET));
    formulas.put("bridgeRoughness", byExposure.apply(BridgeProfile::z0));
    formulas.put("bridgeOffset", byExposure.apply(BridgeProfile::c));
    formulas.put("bridgeDivisor", byExposure.apply(BridgeProfile::k));
  }

  private void topography() {
    Topography.Shape[] shapes = Topography.Shape.values();
    formulas.put("shapeWords", meanings(Vocabulary.SHAPES));
    formulas.put("decimals", number(Numbers.SNAP_DECIMALS));
    formulas.put("highestHill", byUnits(units -> Topography.heights(units).most()));
    formulas.put("farthestCrest", byUnits(units -> Topography.distances(units).most()));
    formulas.put("leastSlope", number(Topography.LEAST_SLOPE));
    formulas.put("steepestSlope", number(Topography.STEEPEST_SLOPE));
    formulas.put(
        "lowestHill",
        by(
            "exposure",
            Exposure.values(),
            each -> byUnits(units -> Topography.leastHeight(each, units))));
    formulas.put(
        "shapeFactor",
        by(
            "shape",
            shapes,
            shape -> by("exposure", Exposure.values(), each -> number(shape.k1(each)))));
    formulas.put("muUpwind", by("shape", shapes, shape -> number(shape.mu(true))));
    formulas.put("muDownwind", by("shape", shapes, shape -> number(shape.mu(false))));
    formulas.put("gamma", by("shape", shapes, shape -> number(shape.gamma())));
  }

  private void pressure() {
    formulas.put("elevationDecay", byUnits(GroundElevation::decay));
    formulas.put("leastElevation", byUnits(units -> GroundElevation.range(units).least()));
    formulas.put("mostElevation", byUnits(units -> GroundElevation.range(units).most()));
    formulas.put("pressureConstant", byUnits(VelocityPressure::constant));
    formulas.put("allowsKz", inRange("Kz_", VelocityPressure.KZ));
    formulas.put("allowsKzt", inRange("Kzt_", VelocityPressure.KZT));
    formulas.put(
        "allowsV",
        by("units", Units.values(), units -> inRange("V", VelocityPressure.speeds(units))));
    for (VelocityPressure.Factor factor : VelocityPressure.Factor.values()) {
      String name = factor.symbol() + (factor == VelocityPressure.Factor.KE ? "_" : "");
      formulas.put(
          "allows" + factor.symbol(),
          by(
              "edition",
              Edition.values(),
              edition -> factor.isIn(edition) ? inRange(name, factor.range()) : name + "=1"));
    }
  }

  private static String inRange(String variable, Range range) {
    return "AND("
        + variable
        + (range.leastAllowed() ? ">=" : ">")
        + number(range.least())
        + ","
        + variable
        + "<="
        + number(range.most())
        + ")";
  }

  private void words() {
    formulas.put("unitWords", meanings(Vocabulary.UNITS));
    formulas.put("letterWords", meanings(Vocabulary.LETTERS));
    formulas.put("davenportWords", meanings(Vocabulary.DAVENPORT));
    formulas.put("methodWords", meanings(Vocabulary.METHODS));
    formulas.put("procedureWords", meanings(Vocabulary.PROCEDURES));
    formulas.put("aashtoWords", meanings(Vocabulary.AASHTO));
    formulas.put("editionWords", meanings(Editions.NAMES));
    formulas.put(
        "editionYears",
        Arrays.stream(Edition.values())
            .map(each -> each.year() + "," + text(each.name()))
            .collect(joining(",")));
    formulas.put(
        "unboundedWords",
        Vocabulary.UNBOUNDED.spellings().keySet().stream()
            .map(word -> text(word) + ",TRUE")
            .collect(joining(",")));
    formulas.put("spaces", codePoints(Character.MAX_VALUE, each -> Words.trim(each).isEmpty()));
    formulas.put("dashes", codePoints(LAST_DASH, each -> Words.key(each).equals("-")));
  }

  /** The units that a heading may name, by number. In a heading, "in" is not inches. */
  private void headings() {
    Map<String, LengthUnit> units = new LinkedHashMap<>(Vocabulary.LENGTH_UNITS.spellings());
    units.keySet().removeIf(word -> !word.matches("[a-z]+") || word.equals("in"));
    formulas.put("lengthSpellings", array(units.keySet().stream().map(Placeholders::text)));
    formulas.put("lengthUnits", array(units.values().stream().map(unit -> number(code(unit)))));
    formulas.put("heightUnit", byUnits(system -> code(system.height())));
    formulas.put("distanceUnit", byUnits(system -> code(system.distance())));
  }

  private static int code(LengthUnit unit) {
    return List.of(LengthUnit.values()).indexOf(unit) + 1;
  }

  /** The cases of a SWITCH from each spelling to the name of its meaning. */
  private static String meanings(Words<? extends Enum<?>> words) {
    return words.spellings().entrySet().stream()
        .map(each -> text(each.getKey()) + "," + text(each.getValue().name()))
        .collect(joining(","));
  }

  private static String byUnits(ToDoubleFunction<Units> constant) {
    return by("units", Units.values(), units -> number(constant.applyAsDouble(units)));
  }

  /** A SWITCH on a variable that holds a constant's name, unless every case is the same. */
  private static <E extends Enum<E>> String by(
      String variable, E[] cases, Function<E, String> formula) {
    return Arrays.stream(cases).map(formula).distinct().count() == 1
        ? formula.apply(cases[0])
        : Arrays.stream(cases)
            .map(each -> text(each.name()) + "," + formula.apply(each))
            .collect(joining(",", "SWITCH(" + variable + ",", ")"));
  }

  private static String codePoints(int last, Predicate<String> wanted) {
    return array(
        IntStream.rangeClosed(1, last)
            .filter(point -> wanted.test(Character.toString(point)))
            .mapToObj(Integer::toString));
  }

  private static String array(Stream<String> items) {
    return items.collect(joining(",", "{", "}"));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  private static String text(String text) {
    return Value.of(text).quoted();
  }
}
