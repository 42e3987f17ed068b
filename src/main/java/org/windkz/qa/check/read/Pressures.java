package org.windkz.qa.check.read;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windkz.function.Lengths;
import org.windkz.function.Refusal;
import org.windkz.function.Speeds;
import org.windkz.function.Value;
import org.windkz.qa.PressureUnit;
import org.windkz.qa.check.judge.Claim;
import org.windkz.qa.check.judge.Finding;
import org.windkz.qa.check.judge.Subject;
import org.windkz.table.Heading;
import org.windkz.wind.Edition;
import org.windkz.wind.GroundElevation;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.wind.VelocityPressure.Factor;
import org.windkz.wind.Working;

/** Reads a hand qz with its wind speed and its factors, each in whichever unit it has. */
final class Pressures {
  private static final double PASCALS_PER_PSF = PressureUnit.PSF.pascals;

  /** Each unit of pressure, by the word that {@link Heading#otherUnit} has for it, in pascals. */
  private static final Map<String, Double> PASCALS =
      Stream.of(PressureUnit.values())
          .collect(toMap(unit -> unit.name().toLowerCase(Locale.ROOT), unit -> unit.pascals));

  private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]+)\\h*([\\p{L}&&[^eE]].*)");

  /** A hand qz: its number, and the word for its unit, which may be empty. */
  private record Written(double number, String unit) {}

  private final RowCells cells;
  private final Units units;
  private final Heading column;
  private final Written hand;

  Pressures(RowCells cells, Units units, Heading column) {
    this.cells = cells;
    this.units = units;
    this.column = column;
    hand = cells.read(column, this::written);
  }

  /** The hand value, in the row's psf or Pa. */
  double hand() {
    return hand.number() * scale();
  }

  /** The qz of a Kz. An elevation permits its own Ke, that rounded, and 1. */
  List<Claim.Reading> readings(Claim.Reading kz, Edition edition) {
    double speed = speed();
    double kd = factor(HandColumn.KD, Factor.KD, edition);
    double importance = factor(HandColumn.IMPORTANCE, Factor.IMPORTANCE, edition);
    double kzt =
        cells.read(
            HandColumn.KZT,
            cell ->
                cell.isBlank()
                    ? 1
                    : VelocityPressure.KZT.require("Kzt", Lengths.number("Kzt", cell)));
    List<Double> permitted = List.of(factor(HandColumn.KE, Factor.KE, edition));
    boolean byElevation =
        Factor.KE.isIn(edition) && !cells.given(HandColumn.KE) && cells.given(HandColumn.ELEVATION);
    if (byElevation) {
      double ke = GroundElevation.ke(elevation(cells, units), units, Working.NONE);
      permitted = List.of(ke, Math.rint(100 * ke) / 100, 1.0);
    }
    List<Claim.Reading> readings = new ArrayList<>();
    for (double ke : permitted) {
      String note =
          !byElevation
              ? ""
              : ke == 1
                  ? " Ke is 1, which is permitted at any elevation."
                  : " Ke is " + Finding.brief(ke) + ", from the elevation.";
      VelocityPressure wind = new VelocityPressure(edition, units, speed, kd, ke, importance);
      readings.add(
          new Claim.Reading(
              new Subject.Pressure(kz.subject(), wind, kzt, rounding()),
              (kz.note() + note).strip()));
    }
    return readings;
  }

  static double elevation(RowCells cells, Units units) {
    return cells.length(
        HandColumn.ELEVATION,
        cell ->
            GroundElevation.range(units)
                .require("the elevation", Lengths.height("the elevation", cell, units)));
  }

  /** Whether the wind speed has a unit, in its cell or above it. */
  static boolean speedHasUnit(RowCells cells) {
    return speedUnit(cells).isPresent();
  }

  private Written written(Value cell) {
    Matcher parts = WITH_UNIT.matcher(cell.plain());
    String unit =
        parts.matches()
            ? cells.columns().unit(parts.group(2)).orElse(parts.group(2))
            : cells.columns().unit(column, cells.entry()).orElse("");
    if (!unit.isEmpty() && !PASCALS.containsKey(unit)) {
      throw new Refusal("the unit of a pressure must be psf, ksf, Pa, kPa or kN/m²");
    }
    return new Written(
        CaseReader.handNumber(parts.matches() ? Value.of(parts.group(1)) : cell), unit);
  }

  private double scale() {
    double own = units == Units.FEET ? PASCALS_PER_PSF : 1;
    return PASCALS.getOrDefault(hand.unit(), own) / own;
  }

  /** Half the last digit to which a pressure is usually written: 0.1 psf, 1 Pa or 0.01 kPa. */
  private double rounding() {
    double pascals =
        switch (hand.unit()) {
          case "kpa" -> BigDecimal.valueOf(hand.number()).scale() <= 2 ? 5 : 0.5;
          case "pa" -> 0.5;
          default -> hand.unit().isEmpty() && units == Units.METRES ? 0.5 : 0.05 * PASCALS_PER_PSF;
        };
    return units == Units.FEET ? Math.rint(1000 * pascals / PASCALS_PER_PSF) / 1000 : pascals;
  }

  /** With units of both systems in a row, a bare V or qz could be in either. */
  private double speed() {
    Optional<Speeds.Unit> unit = speedUnit(cells);
    boolean feet = units == Units.FEET;
    boolean mixed =
        unit.isPresent()
            ? hand.unit().isEmpty()
                && unit.get() == (feet ? Speeds.Unit.METRES_PER_SECOND : Speeds.Unit.MPH)
            : !hand.unit().isEmpty() && hand.unit().endsWith("pa") == feet;
    return cells.read(
        HandColumn.SPEED,
        cell -> {
          double speed = Speeds.read("V", cell, units);
          if (mixed) {
            throw new Refusal(
                "the unit of "
                    + (unit.isPresent() ? "V" : "qz")
                    + " does not suit a row in "
                    + units.height().symbol()
                    + "; give both V and qz a unit");
          }
          boolean bare = Lengths.find("V", cell).isPresent();
          return VelocityPressure.speeds(units)
              .require("V", bare && unit.isPresent() ? unit.get().to(units, speed) : speed);
        });
  }

  private static Optional<Speeds.Unit> speedUnit(RowCells cells) {
    Matcher parts = WITH_UNIT.matcher(cells.stated(HandColumn.SPEED).plain());
    if (parts.matches()) {
      return Speeds.UNITS.find(Value.of(parts.group(2)));
    }
    return cells
        .heading(HandColumn.SPEED)
        .filter(heading -> !cells.raw(HandColumn.SPEED).isBlank())
        .flatMap(heading -> cells.columns().unit(heading, cells.entry()))
        .flatMap(word -> Speeds.UNITS.find(Value.of(word.equals("ms") ? "m/s" : word)));
  }

  private double factor(HandColumn input, Factor factor, Edition edition) {
    // What is supplied is for the rows whose edition has the factor. In 7-22, Kd is for later.
    if ((cells.raw(input).isBlank() || input == HandColumn.KD) && !factor.isIn(edition)) {
      return 1;
    }
    return cells.read(
        input,
        cell -> {
          double value = cell.isBlank() ? 1 : Lengths.number(factor.symbol(), cell);
          factor.require(value, edition);
          return value;
        });
  }
}
