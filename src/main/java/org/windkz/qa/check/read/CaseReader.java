package org.windkz.qa.check.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Lengths;
import org.windkz.function.Terrains;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.qa.check.judge.Claim;
import org.windkz.qa.check.judge.Subject;
import org.windkz.table.CellProblem;
import org.windkz.table.Heading;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.Length;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Numbers;
import org.windkz.wind.Range;
import org.windkz.wind.Roughness;
import org.windkz.wind.RoughnessCategory;
import org.windkz.wind.Strip;
import org.windkz.wind.Units;

/** Reads one hand value, with the inputs in its row, as a {@link Claim}. */
public final class CaseReader {
  private static final Range SENSIBLE = new Range(-1e9, true, 1e9, "");
  private static final Range SIZE = new Range(1e-6, true, 1e12, "");
  private static final Pattern SHORT_WORD = Pattern.compile("(?i)(exp(osure)?\\W*)?\\p{L}{1,2}");
  private static final Pattern DESCRIBED_LETTER =
      Pattern.compile(
          "(?i:exp\\w*\\.?\\h*)?(?i:cat\\w*\\.?\\h*)?([BCD])(?:\\h*[-–:(]\\h*([\\p{L}\\h]{4,})\\)?)?");

  private final RowCells cells;
  private final Columns.Hand hand;
  private final Doubts doubts;
  private final HandColumn height;
  private @Nullable Standard standard;

  CaseReader(RowCells cells, Columns.Hand hand, Doubts doubts) {
    this.cells = cells;
    this.hand = hand;
    this.doubts = doubts;
    height = heightColumn(cells, hand);
  }

  /**
   * What the hand value claims to be.
   *
   * @throws CellProblem if a cell that it needs is bad
   */
  public Claim claim() {
    cells.read(hand.heading(), cell -> cell);
    HandColumn quantity = quantity();
    Units units = units(quantity);
    if (quantity == HandColumn.HAND_QZ) {
      Edition edition =
          standard()
              .edition()
              .orElseThrow(
                  () -> cells.problem(HandColumn.STANDARD, "qz is checked for ASCE 7 only"));
      Pressures pressure = new Pressures(cells, units, hand.heading());
      return claim(pressure.hand(), units, pressure.readings(kz(units), edition));
    }
    Claim.Reading reading =
        switch (quantity) {
          case HAND_Z0 -> new Claim.Reading(obstructions(units), "");
          case KE ->
              new Claim.Reading(
                  new Subject.FromElevation(Pressures.elevation(cells, units), units), "");
          case HAND_DK -> new Claim.Reading(change(z(units), units, true), "");
          default -> kz(units);
        };
    return claim(value(quantity, units), units, List.of(reading));
  }

  /** The hand value as a number if it is one, and otherwise as it stands. */
  public Value asWritten() {
    try {
      return cells.read(hand.heading(), cell -> cell);
    } catch (CellProblem e) {
      return cells.entry().raw(hand.heading());
    }
  }

  /** The row as if its exposure were a letter, where it is no known word and the rest is sound. */
  public Optional<Situation> withUnknownExposure() {
    Value cell = cells.raw(HandColumn.EXPOSURE);
    boolean unknown =
        cell instanceof Value.Text text
            && SHORT_WORD.matcher(text.value()).matches()
            && Vocabulary.LETTERS
                .find(cell)
                .filter(letter -> letter != RoughnessCategory.A)
                .isEmpty();
    try {
      if (!unknown || quantity() != HandColumn.HAND_KZ || cells.given(HandColumn.UPWIND)) {
        return Optional.empty();
      }
      Units units = units(HandColumn.HAND_KZ);
      return Optional.of(situation(z(units), Exposure.C, units));
    } catch (CellProblem e) {
      return Optional.empty();
    }
  }

  static double handNumber(Value cell) {
    return SENSIBLE.require(
        "the hand value", Lengths.number("the hand value", withoutFootnote(cell)));
  }

  private static Value withoutFootnote(Value cell) {
    return cell instanceof Value.Text text
        ? Value.of(text.value().replaceFirst("(?<=\\d)\\h*[*†‡]{1,3}$", ""))
        : cell;
  }

  private Claim claim(double value, Units units, List<Claim.Reading> readings) {
    return new Claim(value, units, readings, doubts.about(cells, readings.get(0).subject()));
  }

  private HandColumn quantity() {
    return hand.quantity() != HandColumn.HAND
        ? hand.quantity()
        : cells.read(
            HandColumn.QUANTITY,
            cell ->
                cell.isBlank()
                    ? HandColumn.HAND_KZ
                    : HandHeading.QUANTITIES.read("quantity", cell));
  }

  private double value(HandColumn quantity, Units units) {
    Heading column = hand.heading();
    return cells.read(
        column,
        cell ->
            quantity == HandColumn.HAND_Z0
                ? SENSIBLE.require(
                    "the hand value",
                    Lengths.height("the hand value", RowCells.withUnit(column.unit(), cell), units))
                : handNumber(cell));
  }

  /** By the row's own cell, then the height's heading, then the option, then the height's cell. */
  private Units units(HandColumn quantity) {
    boolean lettau = quantity == HandColumn.HAND_Z0;
    HandColumn column = lettau ? obstructionHeight() : height;
    Optional<Units> headed = cells.unit(column).map(LengthUnit::system);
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
                    column,
                    cell ->
                        Heights.read("the height", cell).length().unit().map(LengthUnit::system)))
        // Lettau's equation holds in any one unit, so it needs none.
        .or(
            () ->
                lettau
                        && hand.heading().unit().isEmpty()
                        && Lengths.find("z0", asWritten()).flatMap(Lengths.Written::unit).isEmpty()
                    ? Optional.of(Units.FEET)
                    : Optional.empty())
        .orElseThrow(
            () ->
                cells.problem(
                    column,
                    "the height has no unit; fill the units column, or give --units ft or m"));
  }

  private Claim.Reading kz(Units units) {
    double z = z(units);
    Subject subject = subject(z, units);
    String range =
        cells.read(
                height, cell -> cell instanceof Value.Text && Heights.read("z", cell).topOfRange())
            ? "The range of heights was checked at its top, "
                + Numbers.show(z)
                + " "
                + units.height().symbol()
                + ". "
            : "";
    String procedure =
        subject instanceof Subject.ByExposure letter
            ? Procedures.note(cells, letter.situation())
            : "";
    return new Claim.Reading(subject, (range + procedure).strip());
  }

  private Subject subject(double z, Units units) {
    if (cells.given(HandColumn.UPWIND) || cells.given(HandColumn.X)) {
      return change(z, units, false);
    }
    HandColumn terrain = terrain();
    boolean forSupports = cells.given(HandColumn.STANDARD) && standard().isForSupports();
    if (forSupports && cells.raw(terrain).isBlank()) {
      return new Subject.ByExposure(situation(z, Exposure.C, units));
    }
    if (cells.read(terrain, cell -> Vocabulary.LETTERS.find(letterOf(cell)).isEmpty())) {
      return new Subject.ByRoughness(z, ground(terrain, units));
    }
    Exposure exposure = cells.read(terrain, cell -> Terrains.exposure("exposure", letterOf(cell)));
    if (forSupports && exposure != Exposure.C) {
      throw cells.problem(
          terrain, standard().label() + " has Exposure C only; for the bridge code, write bridge");
    }
    return new Subject.ByExposure(situation(z, exposure, units));
  }

  /** The letter of a cell such as "B (suburban)", unless its words are those of another letter. */
  private static Value letterOf(Value cell) {
    if (!(cell instanceof Value.Text text) || text.value().length() == 1) {
      return cell;
    }
    Matcher parts = DESCRIBED_LETTER.matcher(text.value());
    if (!parts.matches()) {
      return cell;
    }
    Value letter = Value.of(parts.group(1));
    Optional<RoughnessCategory> described =
        Optional.ofNullable(parts.group(2)).map(Value::of).flatMap(Vocabulary.LETTERS::find);
    return described.isEmpty() || described.equals(Vocabulary.LETTERS.find(letter)) ? letter : cell;
  }

  private Situation situation(double z, Exposure exposure, Units units) {
    return new Situation(standard(), z, exposure, units, Procedures.read(cells));
  }

  private Subject change(double z, Units units, boolean increment) {
    Length x =
        cells.length(HandColumn.X, cell -> Strip.require(Lengths.distance("x", cell, units)));
    return new Subject.AfterChange(
        z, ground(HandColumn.UPWIND, units), ground(terrain(), units), x, increment);
  }

  private Subject obstructions(Units units) {
    String name = "the obstruction height";
    return new Subject.FromObstructions(
        cells.length(
            obstructionHeight(), cell -> SIZE.require(name, Lengths.height(name, cell, units))),
        area(HandColumn.FRONTAL_AREA),
        area(HandColumn.GROUND_AREA));
  }

  private double area(HandColumn column) {
    String name = "the " + column.field().name();
    return cells.read(column, cell -> SIZE.require(name, Lengths.number(name, cell)));
  }

  private Standard standard() {
    if (standard == null) {
      standard = cells.read(HandColumn.STANDARD, cell -> Standard.read("standard", cell));
    }
    return standard;
  }

  private double z(Units units) {
    Optional<LengthUnit> headed =
        cells.raw(height).isBlank() ? Optional.empty() : cells.unit(height);
    return cells.read(
        height,
        cell -> {
          Lengths.Written z = Heights.read("z", cell).length();
          return units
              .heights()
              .require(
                  "z",
                  new Lengths.Written(z.number(), z.unit().or(() -> headed)).in(units.height()));
        });
  }

  private static HandColumn heightColumn(RowCells cells, Columns.Hand hand) {
    if (cells.raw(HandColumn.Z) instanceof Value.Text word
        && cells.given(HandColumn.H)
        && Heights.isRoof(word)) {
      return HandColumn.H;
    }
    boolean roof =
        hand.atRoof()
            ? cells.given(HandColumn.H) || !cells.given(HandColumn.Z)
            : !cells.has(HandColumn.Z)
                && (cells.has(HandColumn.H)
                    || (cells.given(HandColumn.H) && !cells.given(HandColumn.Z)));
    return roof ? HandColumn.H : HandColumn.Z;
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
        cells.length(column, cell -> Terrains.ground(column.field().name(), letterOf(cell), units));
    if (cells.given(HandColumn.STANDARD) && standard().edition().isEmpty()) {
      throw cells.problem(
          column,
          "z0 and changes of roughness are methods of ASCE 7, not of " + standard().label());
    }
    return ground;
  }
}
