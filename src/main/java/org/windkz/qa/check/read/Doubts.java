package org.windkz.qa.check.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.windkz.function.Lengths;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.function.Words;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.qa.check.judge.Finding;
import org.windkz.qa.check.judge.Subject;
import org.windkz.qa.check.read.Statements.Statement;
import org.windkz.table.Heading;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.Length;
import org.windkz.wind.Numbers;
import org.windkz.wind.Roughness;
import org.windkz.wind.Transition;
import org.windkz.wind.Units;

/**
 * Finds where a row that can be read has another likely meaning, under which a low value would
 * pass. Each warning names the cell, the other meaning and the way to say it. Rows come in order.
 */
final class Doubts {
  /** No mapped wind speed, even for serviceability, is below this many mph. */
  private static final double LEAST_MPH = 65;

  /** Words of an unknown heading that speak of a hill. */
  private static final Pattern HILL =
      Pattern.compile("k1|lh|hill|ridge|escarpment|topo\\w*|speedup");

  private static final Set<String> CATEGORIES =
      Set.of("1", "2", "3", "4", "5", "6", "7", "8", "open");

  private final List<Statement> around;
  private final Optional<Heading> hill;

  /** The last value of each factor in its column. */
  private final Map<HandColumn, Statement> above = new EnumMap<>(HandColumn.class);

  /**
   * Starts with what the text around the table says.
   *
   * @param unknown the headings that name no column of ours
   */
  Doubts(List<Statement> around, List<Heading> unknown) {
    this.around = around;
    hill =
        unknown.stream()
            .filter(each -> each.words().stream().anyMatch(HILL.asMatchPredicate()))
            .findFirst();
  }

  List<String> about(RowCells cells, Subject subject) {
    List<String> warnings = new ArrayList<>();
    if (subject instanceof Subject.Pressure pressure) {
      warnings.addAll(about(cells, pressure.kz()));
      slowWind(cells, pressure).ifPresent(warnings::add);
      factor(cells, HandColumn.KZT, pressure.kzt()).ifPresent(warnings::add);
      hill(cells).ifPresent(warnings::add);
      if (pressure.wind().edition() == Edition.ASCE_7_05) {
        factor(cells, HandColumn.IMPORTANCE, pressure.wind().importance()).ifPresent(warnings::add);
      }
    } else if (subject instanceof Subject.AfterChange change) {
      farChange(cells, change).ifPresent(warnings::add);
      roughness(cells, HandColumn.EXPOSURE, change.downwind()).ifPresent(warnings::add);
      roughness(cells, HandColumn.UPWIND, change.upwind()).ifPresent(warnings::add);
    } else if (subject instanceof Subject.ByRoughness rough) {
      roughness(cells, HandColumn.EXPOSURE, rough.ground()).ifPresent(warnings::add);
    } else if (subject instanceof Subject.ByExposure letter) {
      bareLrfd(cells, letter.situation()).ifPresent(warnings::add);
      otherExposure(cells, letter.situation()).ifPresent(warnings::add);
      storeyHeights(cells).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Miles so many that the change is not felt are more likely feet. */
  private static Optional<String> farChange(RowCells cells, Subject.AfterChange change) {
    Units units = change.upwind().units();
    double x = change.x().value();
    double suspect =
        cells.unit(HandColumn.X).isPresent()
            ? Transition.x1ToSmoother(units)
            : change.change().x1();
    if (x < suspect
        || change.x().unit() != units.distance()
        || cells.read(HandColumn.X, cell -> Lengths.read("x", cell).unit().isPresent())) {
      return Optional.empty();
    }
    Length near = new Length(x, units.height());
    Subject other =
        new Subject.AfterChange(
            change.z(), change.upwind(), change.downwind(), near, change.increment());
    return warning(
        cells,
        HandColumn.X,
        "x = "
            + Numbers.show(x)
            + " was read as "
            + (units == Units.FEET ? "miles" : "km")
            + ", where the change has no effect. At "
            + near
            + ", "
            + other.quantity()
            + " is "
            + Finding.brief(other.routes().get(0).value())
            + "; if that is meant, write \""
            + near
            + "\"");
  }

  /** Under a heading that does not say z0, a whole number or "open" may be a category's name. */
  private static Optional<String> roughness(RowCells cells, HandColumn column, Roughness ground) {
    String cell = Words.key(cells.raw(column).plain());
    if (!CATEGORIES.contains(cell) || cells.heading(column).filter(Doubts::saysZ0).isPresent()) {
      return Optional.empty();
    }
    String z0 = new Length(ground.z0(), ground.units().height()).toString();
    return warning(
        cells,
        column,
        cell.equals("open")
            ? "\"open\" was read as Davenport's class, with z0 = "
                + z0
                + "; for Exposure C, write C"
            : cell
                + " was read as z0 = "
                + z0
                + "; if it numbers a category, write B, C or D, or \"class "
                + cell
                + "\" for Davenport's");
  }

  private static boolean saysZ0(Heading heading) {
    return heading.unit().isPresent() || heading.text().matches("(?is).*(z0|roughness).*");
  }

  private static Optional<String> bareLrfd(RowCells cells, Situation situation) {
    return situation.standard() == Standard.LRFDLTS
            && Words.key(cells.stated(HandColumn.STANDARD).plain()).equals("lrfd")
        ? warning(
            cells,
            HandColumn.STANDARD,
            "LRFD was read as LRFDLTS, for signs and signals. The bridge code gives Kz = "
                + Finding.brief(situation.with(Standard.BRIDGE).kz())
                + "; write LRFDLTS or bridge")
        : Optional.empty();
  }

  private Optional<String> otherExposure(RowCells cells, Situation situation) {
    if (around.isEmpty() && cells.remarked().isEmpty()) {
      return Optional.empty();
    }
    return Statements.agreed(cells.remarked(), HandColumn.EXPOSURE)
        .or(
            () ->
                Statements.agreed(around, HandColumn.EXPOSURE)
                    .filter(
                        said ->
                            cells.heading(HandColumn.EXPOSURE).isPresent()
                                && !cells.raw(HandColumn.EXPOSURE).isBlank()))
        .flatMap(
            said -> {
              Exposure other = Vocabulary.LETTERS.read("exposure", said.value()).exposure();
              double kz = situation.with(other).kz();
              return kz > situation.kz()
                  ? warning(
                      cells,
                      HandColumn.EXPOSURE,
                      (said.row() == cells.entry().number() ? "its text" : "row " + said.row())
                          + " says Exposure "
                          + other
                          + ", where Kz is "
                          + Finding.brief(kz)
                          + "; if that holds here, write it in a column \"exposure\"")
                  : Optional.empty();
            });
  }

  private Optional<String> hill(RowCells cells) {
    return hill.filter(
            heading -> !cells.given(HandColumn.KZT) && Columns.isNumber(cells.entry().raw(heading)))
        .flatMap(
            heading ->
                warning(
                    cells,
                    HandColumn.KZT,
                    "Kzt was taken as 1, but column "
                        + heading.place()
                        + " speaks of a hill; if it counts, add a column \"Kzt\""));
  }

  private static Optional<String> storeyHeights(RowCells cells) {
    return cells
        .columns()
        .storeyLevels()
        .flatMap(
            levels ->
                warning(
                    cells,
                    HandColumn.Z,
                    "this was read as the height above the ground, but looks like one storey's; if"
                        + " column "
                        + levels.place()
                        + " is that height, head it \"z\" and this one \"storey\""));
  }

  private static Optional<String> slowWind(RowCells cells, Subject.Pressure pressure) {
    String speed = Numbers.show(pressure.wind().speed());
    return pressure.wind().units() == Units.FEET
            && pressure.wind().speed() < LEAST_MPH
            && !Pressures.speedHasUnit(cells)
        ? warning(
            cells,
            HandColumn.SPEED,
            "V = "
                + speed
                + " was read as mph, which is a light wind; if it is in m/s, write \""
                + speed
                + " m/s\"")
        : Optional.empty();
  }

  /** A higher factor stands around the table, or above a blank cell that may mean "as above". */
  private Optional<String> factor(RowCells cells, HandColumn column, double used) {
    List<Statement> others = new ArrayList<>(around);
    others.addAll(cells.remarked());
    if (!cells.raw(column).isBlank()) {
      above.put(column, new Statement(column, Value.of(used), cells.entry().number()));
    } else if (above.containsKey(column)) {
      others.add(above.get(column));
    }
    return others.stream()
        .filter(said -> said.column() == column && Lengths.number("", said.value()) > used)
        .findFirst()
        .flatMap(
            said ->
                warning(
                    cells,
                    column,
                    column.field().name()
                        + " was taken as "
                        + Numbers.show(used)
                        + ", but row "
                        + said.row()
                        + " has "
                        + said.value().plain()
                        + "; if that holds here, write it in this row"));
  }

  private static Optional<String> warning(RowCells cells, HandColumn column, String text) {
    return Optional.of(cells.problem(column, text).getMessage() + ".");
  }
}
