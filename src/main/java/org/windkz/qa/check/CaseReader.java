package org.windkz.qa.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.windkz.function.Lengths;
import org.windkz.function.Terrains;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.function.Words;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.table.CellProblem;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.Length;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Procedure;
import org.windkz.wind.Range;
import org.windkz.wind.Roughness;
import org.windkz.wind.RoughnessCategory;
import org.windkz.wind.Strip;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;

/**
 * Reads one row of hand results as the {@link Subject} of each of its values. A bad cell raises
 * {@link CellProblem}.
 */
final class CaseReader {
  private static final Words<HandColumn> QUANTITIES =
      new Words<HandColumn>("Kz, dK, qz or z0")
          .with(HandColumn.HAND_KZ, "Kz", "Kh")
          .with(HandColumn.HAND_DK, "dK", "deltaK", "ΔK")
          .with(HandColumn.HAND_QZ, "qz", "qh")
          .with(HandColumn.HAND_Z0, "z0", "Lettau");

  private static final List<HandColumn> HANDS =
      List.of(
          HandColumn.HAND_KZ,
          HandColumn.HAND,
          HandColumn.HAND_DK,
          HandColumn.HAND_QZ,
          HandColumn.HAND_Z0);

  private final RowCells cells;

  CaseReader(RowCells cells) {
    this.cells = cells;
  }

  RowCells cells() {
    return cells;
  }

  String name() {
    return cells.raw(HandColumn.CASE).isBlank()
        ? "row " + cells.row()
        : cells.raw(HandColumn.CASE).plain();
  }

  /** The columns that hold this row's hand values; where there is none, the one that should. */
  List<HandColumn> hands() {
    List<HandColumn> filled =
        HANDS.stream().filter(column -> !cells.raw(column).isBlank()).toList();
    if (!filled.isEmpty()) {
      return filled;
    }
    return List.of(
        cells.given(HandColumn.FRONTAL_AREA) && cells.given(HandColumn.Z0)
            ? HandColumn.Z0
            : HANDS.stream().filter(column -> cells.has(column)).findFirst().orElse(HandColumn.Z0));
  }

  /** Which of the hand columns this one stands for. */
  HandColumn quantity(HandColumn hand) {
    if (hand == HandColumn.HAND) {
      return cells.read(
          HandColumn.QUANTITY,
          cell -> cell.isBlank() ? HandColumn.HAND_KZ : QUANTITIES.read("quantity", cell));
    }
    return hand == HandColumn.Z0 ? HandColumn.HAND_Z0 : hand;
  }

  double hand(HandColumn column, Units units) {
    HandColumn quantity = quantity(column);
    double scale =
        quantity == HandColumn.HAND_QZ
            ? cells.scale(column, units, Map.of("psf", 1), Map.of("pa", 1, "kpa", 1000))
            : 1;
    Range sensible = new Range(-1e9, true, 1e9, "");
    return scale
        * cells.read(
            column,
            cell ->
                sensible.require(
                    "the hand value",
                    quantity == HandColumn.HAND_Z0
                        ? Lengths.height("the hand value", cells.withUnit(column, cell), units)
                        : Lengths.number("the hand value", cell)));
  }

  /** By the row's own cell, then the height's heading, then the option, then the height's cell. */
  Units units(HandColumn hand) {
    boolean lettau = quantity(hand) == HandColumn.HAND_Z0;
    HandColumn height = lettau ? obstructionHeight() : height();
    Optional<Units> headed = cells.unit(height).map(LengthUnit::system);
    if (!cells.raw(HandColumn.UNITS).isBlank()
        || (headed.isEmpty() && cells.given(HandColumn.UNITS))) {
      Units units = cells.read(HandColumn.UNITS, cell -> Vocabulary.UNITS.read("units", cell));
      if (headed.filter(each -> each != units).isPresent()) {
        throw cells.problem(
            HandColumn.UNITS, "the units differ from those in the height's heading");
      }
      return units;
    }
    return headed
        .or(
            () ->
                cells.read(
                    height,
                    cell -> Lengths.read("the height", cell).unit().map(LengthUnit::system)))
        // Lettau's equation holds in any one unit, so it needs none.
        .or(
            () ->
                lettau
                        && cells.unit(hand).isEmpty()
                        && Lengths.find("z0", cells.raw(hand))
                            .flatMap(Lengths.Written::unit)
                            .isEmpty()
                    ? Optional.of(Units.FEET)
                    : Optional.empty())
        .orElseThrow(
            () ->
                cells.problem(
                    height,
                    "the height has no unit; fill the units column, or give --units ft or m"));
  }

  Subject subject(HandColumn hand, Units units) {
    return switch (quantity(hand)) {
      case HAND_Z0 -> obstructions(units);
      case HAND_DK -> change(units, true);
      case HAND_QZ -> pressure(units);
      default -> kz(units);
    };
  }

  /** The row as if its exposure were a letter, where it is no known word and the rest is sound. */
  Optional<Situation> withUnknownExposure(HandColumn hand) {
    Value cell = cells.raw(HandColumn.EXPOSURE);
    boolean unknown =
        cell instanceof Value.Text text
            && text.value().matches("(?i)(exp(osure)?\\W*)?\\p{L}{1,2}")
            && Vocabulary.LETTERS
                .find(cell)
                .filter(letter -> letter != RoughnessCategory.A)
                .isEmpty();
    try {
      return unknown && quantity(hand) == HandColumn.HAND_KZ && !cells.given(HandColumn.UPWIND)
          ? Optional.of(situation(Exposure.C, units(hand)))
          : Optional.empty();
    } catch (CellProblem e) {
      return Optional.empty();
    }
  }

  private Subject kz(Units units) {
    if (cells.given(HandColumn.UPWIND) || cells.given(HandColumn.X)) {
      return change(units, false);
    }
    HandColumn terrain = terrain();
    boolean forSupports = cells.given(HandColumn.STANDARD) && standard().isForSupports();
    if (forSupports && cells.raw(terrain).isBlank()) {
      return new Subject.ByExposure(situation(Exposure.C, units));
    }
    if (cells.read(terrain, cell -> Vocabulary.LETTERS.find(cell).isEmpty())) {
      return new Subject.ByRoughness(z(units), ground(terrain, units));
    }
    Exposure exposure = cells.read(terrain, cell -> Terrains.exposure("exposure", cell));
    if (forSupports && exposure != Exposure.C) {
      throw cells.problem(terrain, standard().label() + " has Exposure C only");
    }
    return new Subject.ByExposure(situation(exposure, units));
  }

  private Situation situation(Exposure exposure, Units units) {
    Procedure procedure = cells.read(HandColumn.PROCEDURE, this::procedure);
    return new Situation(standard(), z(units), exposure, units, procedure);
  }

  /** A column headed "Method" may say how the hand value was found instead. */
  private Procedure procedure(Value cell) {
    Value word =
        cell.plain().matches("(?i)table|formula|equation")
            ? cells.supplied().getOrDefault(HandColumn.PROCEDURE, Value.blank())
            : cell;
    return word.isBlank()
        ? Procedure.DIRECTIONAL
        : Vocabulary.PROCEDURES
            .find(Value.of(word.plain().replaceAll("(?i)MWFRS|procedure|[(),-]", "")))
            .orElseGet(() -> Vocabulary.PROCEDURES.read("procedure", word));
  }

  private Subject change(Units units, boolean increment) {
    Length x =
        cells.read(
            HandColumn.X,
            cell ->
                Strip.require(Lengths.distance("x", cells.withUnit(HandColumn.X, cell), units)));
    return new Subject.AfterChange(
        z(units), ground(HandColumn.UPWIND, units), ground(terrain(), units), x, increment);
  }

  private Subject obstructions(Units units) {
    HandColumn column = obstructionHeight();
    Range size = new Range(1e-6, true, 1e12, "");
    return new Subject.FromObstructions(
        cells.read(
            column,
            cell ->
                size.require(
                    "the obstruction height",
                    Lengths.height("the obstruction height", cells.withUnit(column, cell), units))),
        cells.read(
            HandColumn.FRONTAL_AREA,
            cell -> size.require("the frontal area", Lengths.number("the frontal area", cell))),
        cells.read(
            HandColumn.GROUND_AREA,
            cell -> size.require("the ground area", Lengths.number("the ground area", cell))));
  }

  private Subject pressure(Units units) {
    Edition edition =
        standard()
            .edition()
            .orElseThrow(() -> cells.problem(HandColumn.STANDARD, "qz is checked for ASCE 7 only"));
    cells.scale(HandColumn.SPEED, units, Map.of("mph", 1), Map.of("ms", 1, "mps", 1));
    double speed =
        cells.read(
            HandColumn.SPEED,
            cell -> VelocityPressure.speeds(units).require("V", Lengths.number("V", cell)));
    VelocityPressure wind =
        new VelocityPressure(
            edition,
            units,
            speed,
            factor(HandColumn.KD, VelocityPressure.Factor.KD, edition),
            factor(HandColumn.KE, VelocityPressure.Factor.KE, edition),
            factor(HandColumn.IMPORTANCE, VelocityPressure.Factor.IMPORTANCE, edition));
    return new Subject.Pressure(
        kz(units),
        wind,
        cells.read(
            HandColumn.KZT,
            cell ->
                cell.isBlank()
                    ? 1
                    : VelocityPressure.KZT.require("Kzt", Lengths.number("Kzt", cell))));
  }

  private double factor(HandColumn column, VelocityPressure.Factor factor, Edition edition) {
    // An option is for the rows whose edition has the factor. In 7-22, Kd is for a later step.
    if ((cells.raw(column).isBlank() || column == HandColumn.KD) && !factor.isIn(edition)) {
      return 1;
    }
    return cells.read(
        column,
        cell -> {
          double value = cell.isBlank() ? 1 : Lengths.number(factor.symbol(), cell);
          factor.require(value, edition);
          return value;
        });
  }

  private Standard standard() {
    return cells.read(HandColumn.STANDARD, cell -> Standard.read("standard", cell));
  }

  private double z(Units units) {
    return cells.read(
        height(),
        cell ->
            units
                .heights()
                .require("z", Lengths.height("z", cells.withUnit(height(), cell), units)));
  }

  private HandColumn height() {
    return cells.has(HandColumn.H) && !cells.has(HandColumn.Z) ? HandColumn.H : HandColumn.Z;
  }

  private HandColumn obstructionHeight() {
    return Stream.of(HandColumn.OBSTRUCTION_HEIGHT, HandColumn.H)
        .filter(cells::has)
        .findFirst()
        .orElse(HandColumn.Z);
  }

  private HandColumn terrain() {
    if (!cells.raw(HandColumn.Z0).isBlank() && !cells.raw(HandColumn.EXPOSURE).isBlank()) {
      throw cells.problem(
          HandColumn.Z0,
          "the row has both an exposure and a z0; keep the one that the hand calc used");
    }
    return cells.raw(HandColumn.EXPOSURE).isBlank() && cells.given(HandColumn.Z0)
        ? HandColumn.Z0
        : HandColumn.EXPOSURE;
  }

  private Roughness ground(HandColumn column, Units units) {
    Roughness ground =
        cells.read(
            column,
            cell -> Terrains.ground(column.field().name(), cells.withUnit(column, cell), units));
    if (cells.given(HandColumn.STANDARD) && standard().edition().isEmpty()) {
      throw cells.problem(
          column,
          "z0 and changes of roughness are methods of ASCE 7, not of " + standard().label());
    }
    return ground;
  }
}
