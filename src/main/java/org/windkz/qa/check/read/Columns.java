package org.windkz.qa.check.read;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.qa.Standard;
import org.windkz.table.Field;
import org.windkz.table.Heading;
import org.windkz.table.Layout;
import org.windkz.table.UserTable;
import org.windkz.table.sheet.SheetRow;

/** Decides what each column of a table of hand results is. */
public final class Columns {
  /** The table that {@code check} reads. */
  public static final Layout LAYOUT =
      new Layout(
          HandColumn.fields(),
          Columns::isHeader,
          "a row for each case, under headings such as z, exposure and Kz (or qz, dK, hand z0, or a"
              + " column for each exposure)",
          Columns::guess,
          entry -> holdsNumber(entry.row()));

  private static final Pattern NUMBER =
      Pattern.compile("[<>≤≥~+-]?\\h*\\.?\\d[-–+\\d.,eE\\h]*[\\p{L}'\"%/²*]{0,6}\\.?");

  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

  /** A column of hand values, with what its heading says. */
  record Hand(Heading heading, HandColumn quantity, boolean atRoof) {}

  /**
   * The columns of hand values whose headings name the same inputs. In each row they are a case.
   */
  record Group(Map<HandColumn, Value> states, List<Hand> hands) {
    /** Such as ", Exposure B", to tell the cases of one row apart. */
    String suffix() {
      return states.entrySet().stream()
          .map(
              each ->
                  (each.getKey() == HandColumn.EXPOSURE ? ", Exposure " : ", ")
                      + each.getValue().plain())
          .collect(joining());
    }
  }

  private final Map<HandColumn, Heading> inputs = new EnumMap<>(HandColumn.class);
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Optional<String>> units = new HashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private final BitSet read = new BitSet();
  private Optional<Heading> storeyLevels = Optional.empty();

  /**
   * Reads a table's headings.
   *
   * @param supplied the inputs that options or the text around the table give
   */
  Columns(UserTable table, Set<HandColumn> supplied) {
    for (HandColumn column : HandColumn.values()) {
      table
          .heading(column.field())
          .or(
              () ->
                  column
                      .loosely()
                      .flatMap(table::heading)
                      .filter(each -> fits(table, each, column)))
          .filter(heading -> !HandColumn.HANDS.contains(column))
          .ifPresent(heading -> inputs.put(column, heading));
    }
    requireOneHeight(table);
    Heading elevation = inputs.get(HandColumn.ELEVATION);
    if (elevation != null
        && !elevation.is(HandColumn.ELEVATION.field())
        && !inputs.containsKey(HandColumn.Z)
        && !inputs.containsKey(HandColumn.H)
        && !supplied.contains(HandColumn.Z)) {
      inputs.put(HandColumn.Z, elevation);
      inputs.remove(HandColumn.ELEVATION);
      remarks.add("column " + elevation.place() + " was read as z, the height above the ground");
    } else if (elevation != null
        && !elevation.is(HandColumn.ELEVATION.field())
        && inputs.containsKey(HandColumn.Z)) {
      FloorLevels levels = FloorLevels.of(table.entries(), inputs.get(HandColumn.Z), elevation);
      if (levels != FloorLevels.NONE) {
        inputs.remove(HandColumn.ELEVATION);
      }
      storeyLevels = Optional.of(elevation).filter(each -> levels == FloorLevels.BY_HEIGHTS);
    }
    group(table, supplied.contains(HandColumn.H));
    remarkOnPressures(table.others());
    inputs.forEach((input, heading) -> read.set(heading.column(), input != HandColumn.CASE));
    groups.forEach(group -> group.hands().forEach(hand -> read.set(hand.heading().column())));
  }

  /** A column such as "Pressure (psf)" may hold qz, or a pressure on a wall. */
  private void remarkOnPressures(List<Heading> unknown) {
    if (groups.stream()
        .flatMap(group -> group.hands().stream())
        .noneMatch(hand -> hand.quantity() == HandColumn.HAND_QZ)) {
      unknown.stream()
          .filter(
              heading ->
                  heading.otherUnit().filter(HandHeading.PRESSURES::contains).isPresent()
                      || heading.words().contains("pressure"))
          .findFirst()
          .ifPresent(
              heading ->
                  remarks.add(
                      "no pressure was checked; if column "
                          + heading.place()
                          + " is the velocity pressure, head it \"qz\""));
    }
  }

  private static Optional<Field> guess(Heading heading) {
    return HandHeading.of(heading.text())
        .filter(said -> said.sure() || !HandColumn.isInput(heading.text()))
        .map(said -> said.quantity().field());
  }

  /** Heights may stand twice only in different units, and then the first column is read. */
  private static void requireOneHeight(UserTable table) {
    List<Heading> heights = table.headings(HandColumn.Z.field());
    long units = heights.stream().flatMap(each -> each.unit().stream()).distinct().count();
    if (heights.size() > Math.max(1, units)) {
      table.only(HandColumn.Z.field());
    }
  }

  /** The floors' elevations, where the column that was read as z holds the steps between them. */
  Optional<Heading> storeyLevels() {
    return storeyLevels;
  }

  /** Whether a column gives an input other than the case's name, or holds hand values. */
  boolean isRead(int column) {
    return read.get(column);
  }

  /** A loose heading, such as "Topography", may be over words where its column needs numbers. */
  private static boolean fits(UserTable table, Heading heading, HandColumn column) {
    return table.entries().stream()
        .map(entry -> entry.raw(heading))
        .anyMatch(
            cell ->
                switch (column) {
                  case STANDARD -> Standard.find(cell).isPresent();
                  case PROCEDURE -> Procedures.find(cell).isPresent();
                  case EXPOSURE -> !cell.isBlank();
                  default -> isNumber(cell) || cell.plain().matches("\\+?\\d+'.*");
                });
  }

  private void group(UserTable table, boolean roofSupplied) {
    List<Heading> headings =
        HandColumn.HANDS.stream().flatMap(each -> table.headings(each.field()).stream()).toList();
    boolean labelled = headings.stream().map(Heading::above).distinct().count() > 1;
    Map<Heading, HandHeading> said = new LinkedHashMap<>();
    headings.forEach(heading -> said.put(heading, read(heading, labelled)));
    List<HandHeading> sure = said.values().stream().filter(HandHeading::sure).toList();
    said.values()
        .removeIf(
            each ->
                !each.sure()
                    && sure.stream()
                        .anyMatch(
                            other ->
                                other.quantity() == each.quantity()
                                    && other.states().equals(each.states())));
    Map<Map<HandColumn, Value>, List<Hand>> byStates = new LinkedHashMap<>();
    said.forEach(
        (heading, each) -> {
          boolean twin =
              said.values().stream()
                  .anyMatch(other -> other.quantity() == each.quantity() && !other.atRoof());
          boolean roofColumn =
              inputs.containsKey(HandColumn.H) && !inputs.containsKey(HandColumn.FRONTAL_AREA);
          if (each.atRoof() && twin && !roofColumn && !roofSupplied) {
            remarks.add(
                "column " + heading.place() + " needs the mean roof height; add a column h");
          } else if (!heading.is(HandColumn.UNNAMED.field())
              || holdsValues(each, table.headings())) {
            byStates
                .computeIfAbsent(each.states(), states -> new ArrayList<>())
                .add(new Hand(heading, quantity(each), each.atRoof() && (twin || roofColumn)));
          }
        });
    byStates.forEach((states, hands) -> groups.add(new Group(states, hands)));
  }

  /** A heading with the label above it, where the labels differ or the heading has no quantity. */
  private static HandHeading read(Heading heading, boolean labelled) {
    HandColumn quantity =
        HandColumn.HANDS.stream()
            .filter(each -> heading.is(each.field()))
            .findFirst()
            .orElseThrow();
    return HandHeading.of(heading.above() + " " + heading.text())
        .filter(both -> both.sure() && (labelled || quantity == HandColumn.UNNAMED))
        .or(() -> HandHeading.of(heading.text()))
        .orElse(new HandHeading(quantity, Map.of(), false, true));
  }

  /** Values under a wind speed are pressures, and under a letter or a height they are Kz. */
  private static HandColumn quantity(HandHeading said) {
    if (said.quantity() != HandColumn.UNNAMED) {
      return said.quantity();
    }
    return said.states().containsKey(HandColumn.SPEED) ? HandColumn.HAND_QZ : HandColumn.HAND;
  }

  /** Beside a column for the exposure or for Kz, a heading such as "B" means something else. */
  private static boolean holdsValues(HandHeading unnamed, List<Heading> row) {
    return Stream.concat(unnamed.states().keySet().stream(), Stream.of(HandColumn.HAND_KZ))
        .filter(column -> column != HandColumn.HAND_KZ || quantity(unnamed) == HandColumn.HAND)
        .noneMatch(column -> has(row, column));
  }

  private static boolean isHeader(List<Heading> row) {
    List<Heading> unnamed =
        row.stream().filter(each -> each.is(HandColumn.UNNAMED.field())).toList();
    long named = row.stream().filter(each -> each.field().isPresent()).count() - unnamed.size();
    if (row.stream().anyMatch(each -> each.text().endsWith("=") && each.field().isPresent())
        && row.stream().anyMatch(each -> each.field().isEmpty() && isNumber(Value.of(each.text())))
        && row.stream().flatMap(each -> each.field().stream()).distinct().count() == 1) {
      return false; // A line of a calculation, such as "Velocity pressure, qz =, 28.2".
    }
    boolean hasHands =
        HandColumn.HANDS.stream().anyMatch(each -> each != HandColumn.UNNAMED && has(row, each));
    if (hasHands || (has(row, HandColumn.Z0) && has(row, HandColumn.FRONTAL_AREA))) {
      return named >= 2;
    }
    // A line of a title block, such as "Height, 30, Exp C", must not pass for a header.
    return Stream.of(HandColumn.Z, HandColumn.H, HandColumn.ELEVATION, HandColumn.EXPOSURE)
            .anyMatch(column -> has(row, column))
        && !unnamed.isEmpty()
        && unnamed.stream().allMatch(each -> holdsValues(read(each, false), row))
        && row.stream()
            .noneMatch(each -> each.field().isEmpty() && isNumber(Value.of(each.text())));
  }

  private static boolean has(List<Heading> row, HandColumn column) {
    return row.stream()
        .anyMatch(each -> each.is(column.field()) || column.loosely().filter(each::is).isPresent());
  }

  private static boolean holdsNumber(SheetRow row) {
    for (Value cell : row.cells()) {
      if (isNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a cell is a number, with or without a unit, or an error in place of one. */
  static boolean isNumber(Value cell) {
    if (cell instanceof Value.Num || cell instanceof Value.Failure) {
      return true;
    }
    String text = cell.plain();
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return false;
    }
    return isBare(text) || (text.startsWith("#") ? ERROR : NUMBER).matcher(text).matches();
  }

  /** Digits, with points or hyphens after the first. Most numbers are so, and need no pattern. */
  private static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      char sign = text.charAt(i);
      if ((sign < '0' || sign > '9') && (i == 0 || (sign != '.' && sign != '-'))) {
        return false;
      }
    }
    return true;
  }

  Optional<Heading> heading(HandColumn column) {
    return Optional.ofNullable(inputs.get(column));
  }

  /** The unit of speed or pressure that a cell's number format shows, or else its heading. */
  Optional<String> unit(Heading heading, UserTable.Entry entry) {
    return unit(entry.shownUnit(heading))
        .or(() -> unit(heading.text()))
        .or(
            () ->
                heading.is(HandColumn.UNNAMED.field()) ? unit(heading.above()) : Optional.empty());
  }

  /** The unit of speed or pressure in a text, as {@link Heading#otherUnit} spells it. */
  Optional<String> unit(String text) {
    return units.computeIfAbsent(
        text, key -> Heading.of(0, key.replaceAll("(?i)" + Statements.SPEED, "")).otherUnit());
  }

  /** Empty in a table for z0 alone, whose hand values are in the column z0. */
  List<Group> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** What the user should hear of how the headings were read. */
  List<String> remarks() {
    return Collections.unmodifiableList(remarks);
  }
}
