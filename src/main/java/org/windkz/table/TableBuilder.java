package org.windkz.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windkz.file.FileProblem;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;
import org.windkz.function.Words;

/**
 * Takes a sheet's or a text file's rows in order, finds the header among them, and keeps what is
 * under it.
 */
final class TableBuilder {
  private final String source;
  private final Layout layout;
  private final NumberStyle style;
  private final Map<Field, Heading> headings = new LinkedHashMap<>();
  private final List<String> unknown = new ArrayList<>();
  private List<Value> header = List.of();
  private Optional<UserTable> table = Optional.empty();
  private int rowsAbove;

  TableBuilder(String source, Layout layout, NumberStyle style) {
    this.source = source;
    this.layout = layout;
    this.style = style;
  }

  /** Takes a row, numbered from 1, and returns whether more are wanted. A fault spoils the row. */
  boolean add(int number, List<Value> row, String fault) {
    List<Value> cells =
        row.stream()
            .map(
                cell -> cell instanceof Value.Text text ? Value.of(Words.trim(text.value())) : cell)
            .toList();
    if (cells.stream().allMatch(Value::isBlank)) {
      return true;
    }
    if (header.isEmpty()) {
      return tryHeader(number, cells) || ++rowsAbove < Limits.ROWS_ABOVE_HEADER;
    }
    if (table.isEmpty() && isUnits(cells)) {
      headings.replaceAll(
          (field, heading) ->
              Heading.of(
                  heading.column(), heading.text() + " " + at(cells, heading.column()).plain()));
    } else if (!cells.equals(header)) {
      table().add(number, column -> at(cells, column), fault);
    }
    return true;
  }

  /** How many known columns the header has; 0 until one is found. */
  int known() {
    return headings.size();
  }

  /** How many cells the header has, empty ones included; 0 until one is found. */
  int width() {
    return header.size();
  }

  UserTable table() {
    if (table.isEmpty()) {
      table = Optional.of(new UserTable(source, headings, style));
      if (!unknown.isEmpty()) {
        table
            .get()
            .warn(
                "columns not used: "
                    + String.join(", ", unknown.subList(0, Math.min(unknown.size(), 20))));
      }
    }
    return table.get();
  }

  private boolean tryHeader(int number, List<Value> cells) {
    Map<Field, List<Heading>> found = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      Value cell = cells.get(column);
      Optional<Field> field =
          cell instanceof Value.Text text && !cell.isBlank()
              ? layout.field(text.value())
              : Optional.empty();
      if (field.isPresent()) {
        found
            .computeIfAbsent(field.get(), key -> new ArrayList<>())
            .add(Heading.of(column, cell.plain()));
      } else if (!cell.isBlank()) {
        others.add(cell.quoted());
      }
    }
    if (!layout.isHeader(found.keySet())) {
      return false;
    }
    found.forEach(
        (field, candidates) -> headings.put(field, only(number, field, candidates, others)));
    requireNoneMissed(number, cells);
    unknown.addAll(others);
    header = cells;
    return true;
  }

  /** To go on without a column that the user meant would give a wrong result that looks right. */
  private void requireNoneMissed(int number, List<Value> cells) {
    for (int column = 0; column < cells.size(); column++) {
      if (!(cells.get(column) instanceof Value.Text text)
          || layout.field(text.value()).isPresent()) {
        continue;
      }
      Heading heading = Heading.of(column, text.value());
      for (Field field : layout.fields()) {
        Optional<String> clue =
            heading.words().stream().filter(field.clues()::contains).findFirst();
        if (clue.isPresent() && !headings.containsKey(field)) {
          throw new FileProblem(
              source + ", row " + number + ", column " + heading.place(),
              "the heading is not known; if it means \""
                  + field.name()
                  + "\", write that, and otherwise leave out the word \""
                  + clue.get()
                  + "\"");
        }
      }
    }
  }

  /** A cell that a spreadsheet shows as a date: as a number it would be some 46,000. */
  Value date(int column, Value serial) {
    boolean numeric =
        headings.entrySet().stream()
            .anyMatch(
                each ->
                    each.getValue().column() == column && each.getKey().kind() != Field.Kind.TEXT);
    return numeric
        ? new Value.Failure(
            ErrorCode.VALUE,
            "the cell holds a date or a time; format it as a number, and type the value again")
        : serial;
  }

  /**
   * Of two columns of free text, the one with the usual heading is meant. Two of anything else are
   * ambiguous.
   */
  private Heading only(int number, Field field, List<Heading> candidates, List<String> others) {
    List<Heading> usual =
        candidates.stream().filter(each -> each.text().equalsIgnoreCase(field.name())).toList();
    if (candidates.size() > 1 && field.kind() == Field.Kind.TEXT && usual.size() == 1) {
      candidates.stream()
          .filter(each -> !usual.contains(each))
          .forEach(each -> others.add(Value.of(each.text()).quoted()));
      return usual.get(0);
    }
    if (candidates.size() > 1) {
      String columns = candidates.stream().limit(2).map(Heading::place).collect(joining(" and "));
      throw new FileProblem(
          source + ", row " + number,
          "columns " + columns + " both read as \"" + field.name() + "\"; rename or remove one");
    }
    return candidates.get(0);
  }

  private static boolean isUnits(List<Value> cells) {
    return cells.stream()
        .map(Value::plain)
        .allMatch(text -> Heading.isUnit(text) || text.matches("[-\\[\\]()]*"));
  }

  private static Value at(List<Value> cells, int column) {
    return column < cells.size() ? cells.get(column) : Value.blank();
  }
}
