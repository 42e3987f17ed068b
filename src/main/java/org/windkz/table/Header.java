package org.windkz.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.windkz.file.FileProblem;
import org.windkz.function.Value;
import org.windkz.table.sheet.SheetRow;

/**
 * Finds a table's header among the first rows. It is one row, or two that name more columns when
 * they are read together, and a row of units may follow it.
 */
final class Header {
  /** What a row of units holds besides units: dashes, and remarks in brackets. */
  private static final Pattern BESIDE_UNITS =
      Pattern.compile("(?i)[-–—%°\\[\\]()]*|deg(rees)?|\\(\\D*\\)|\\[\\D*]");

  private final Layout layout;
  private final Map<String, Heading> byText = new HashMap<>();
  private final List<SheetRow> above = new ArrayList<>();
  private final List<SheetRow> rows = new ArrayList<>();
  private List<Heading> headings = List.of();

  Header(Layout layout) {
    this.layout = layout;
  }

  /** Takes the next row that holds something, and returns false if it is the table's first. */
  boolean take(SheetRow row) {
    if (rows.isEmpty()) {
      seek(row);
      return true;
    }
    SheetRow last = rows.get(rows.size() - 1);
    if (isUnits(row)) {
      headings = headings.stream().map(heading -> withUnit(heading, row)).toList();
    } else {
      List<Heading> both = rows.size() == 1 ? joined(last, row) : List.of();
      if (known(both) <= known(headings)) {
        return isRepeatedBy(row);
      }
      headings = both;
    }
    rows.add(row);
    return true;
  }

  boolean isRepeatedBy(SheetRow row) {
    for (SheetRow each : rows) {
      if (each.cells().equals(row.cells())) {
        return true;
      }
    }
    return false;
  }

  /** How many known columns the header has; 0 until one is found. */
  int known() {
    return known(headings);
  }

  List<SheetRow> above() {
    return above;
  }

  private void seek(SheetRow row) {
    Optional<SheetRow> upper = above.stream().skip(Math.max(0, above.size() - 1)).findFirst();
    List<Heading> alone = alone(upper.filter(each -> each.number() == row.number() - 1), row);
    List<Heading> both = upper.map(each -> joined(each, row)).orElse(List.of());
    headings = known(both) > known(alone) ? both : alone;
    if (known(both) > known(alone)) {
      rows.add(above.remove(above.size() - 1));
    }
    (headings.isEmpty() ? above : rows).add(row);
  }

  /** A row's headings, or none if it is no header. A label in the first column alone is a title. */
  private List<Heading> alone(Optional<SheetRow> upper, SheetRow row) {
    List<Heading> found = new ArrayList<>();
    boolean several = upper.filter(each -> each.filled().size() > 1).isPresent();
    String label = "";
    for (int column = 0; column < row.cells().size(); column++) {
      if (upper.isPresent() && !upper.get().at(column).isBlank() && (several || !found.isEmpty())) {
        label = upper.get().at(column).plain();
      }
      if (!row.at(column).isBlank()) {
        found.add(heading(column, row.at(column).plain(), label));
      }
    }
    return layout.isHeader(found) ? found : List.of();
  }

  /** Two rows read as one. A heading spreads to the right over its subheadings. */
  private List<Heading> joined(SheetRow upper, SheetRow lower) {
    if (upper.number() != lower.number() - 1
        || Notes.holdsNumber(upper)
        || Notes.holdsNumber(lower)) {
      return List.of();
    }
    List<Heading> found = new ArrayList<>();
    String label = "";
    for (int column = 0; column < Math.max(upper.cells().size(), lower.cells().size()); column++) {
      if (!upper.at(column).isBlank() || lower.at(column).isBlank()) {
        label = upper.at(column).plain();
      }
      String text = (label + " " + lower.at(column).plain()).strip();
      if (!text.isEmpty()) {
        found.add(heading(column, text, ""));
      }
    }
    return layout.isHeader(found) ? found : List.of();
  }

  private Heading withUnit(Heading heading, SheetRow units) {
    String text = heading.text() + " " + units.at(heading.column()).plain();
    Heading whole = heading(heading.column(), text, heading.above());
    return new Heading(
        whole.column(),
        whole.text(),
        whole.unit(),
        whole.field().or(heading::field),
        whole.above());
  }

  private Heading heading(int column, String text, String label) {
    Heading read =
        byText.computeIfAbsent(
            text,
            key -> {
              Heading bare = Heading.of(column, text);
              return new Heading(column, bare.text(), bare.unit(), layout.field(bare), "");
            });
    return new Heading(column, read.text(), read.unit(), read.field(), label);
  }

  private static int known(List<Heading> headings) {
    return (int) headings.stream().filter(heading -> heading.field().isPresent()).count();
  }

  private boolean isUnits(SheetRow row) {
    return rows.size() < 3
        && row.cells().stream()
            .allMatch(
                cell ->
                    !(cell instanceof Value.Failure)
                        && (Heading.isUnit(cell.plain())
                            || BESIDE_UNITS.matcher(cell.plain()).matches()));
  }

  /**
   * The headings, with one for each field that does not repeat.
   *
   * @throws FileProblem if two are for one field, or an unknown one may be meant for a missing one
   */
  List<Heading> settled(String source) {
    String place = source + ", row " + rows.get(0).number();
    Map<Field, List<Heading>> byField = new LinkedHashMap<>();
    for (Heading heading : headings) {
      heading
          .field()
          .ifPresent(
              field -> byField.computeIfAbsent(field, key -> new ArrayList<>()).add(heading));
    }
    List<Heading> settled = new ArrayList<>();
    for (Heading heading : headings) {
      Optional<Field> field = heading.field();
      if (field.isEmpty()) {
        requireNoneMissed(place, heading, byField);
      }
      boolean passedOver =
          field.isPresent()
              && !field.get().repeats()
              && !only(place, field.get(), byField.getOrDefault(field.get(), List.of()))
                  .equals(heading);
      settled.add(passedOver ? Heading.of(heading.column(), heading.text()) : heading);
    }
    return settled;
  }

  /** To go on without a column that the user meant would give a wrong result that looks right. */
  private void requireNoneMissed(String place, Heading heading, Map<Field, List<Heading>> found) {
    List<String> words = heading.words();
    for (Field field : layout.fields()) {
      Optional<String> clue = words.stream().filter(field.clues()::contains).findFirst();
      if (clue.isPresent() && !found.containsKey(field)) {
        throw new FileProblem(
            place + ", column " + heading.place(),
            "the heading is not known; if it means \""
                + field.name()
                + "\", write that, and otherwise leave out the word \""
                + clue.get()
                + "\"");
      }
    }
  }

  /**
   * Of two columns of free text, the one with the usual heading is meant. Two of anything else are
   * ambiguous.
   */
  static Heading only(String place, Field field, List<Heading> candidates) {
    List<Heading> usual =
        candidates.stream().filter(each -> each.text().equalsIgnoreCase(field.name())).toList();
    if (field.kind() == Field.Kind.TEXT && usual.size() == 1) {
      return usual.get(0);
    }
    if (candidates.size() > 1) {
      String columns = candidates.stream().limit(2).map(Heading::place).collect(joining(" and "));
      throw new FileProblem(
          place,
          "columns " + columns + " both read as \"" + field.name() + "\"; rename or remove one");
    }
    return candidates.get(0);
  }

  int number() {
    return rows.get(0).number();
  }
}
