package org.windkz.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.poi.ss.util.CellRangeAddress;
import org.windkz.file.FileProblem;
import org.windkz.function.Refusal;
import org.windkz.function.Value;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.OutOfRangeException;

/** The rows of a user's table, by the fields that its header names. */
public final class UserTable {
  /** One row that holds something in a known column. */
  public final class Entry {
    private final int number;
    private final Value[] cells;
    private final String fault;

    private Entry(int number, Value[] cells, String fault) {
      this.number = number;
      this.cells = cells;
      this.fault = fault;
    }

    /** The row's number as a spreadsheet shows it. */
    public int number() {
      return number;
    }

    /** Whether the row has no fault that spoils all of its cells. */
    public boolean isWhole() {
      return fault.isEmpty();
    }

    /** The cell as it stands in the file; blank if the column is missing. */
    public Value raw(Field field) {
      Integer slot = slots.get(field);
      return slot == null ? Value.blank() : cells[slot];
    }

    /**
     * Reads one cell, with its numbers made plain.
     *
     * @throws CellProblem if the cell or the reader refuses
     */
    public <T> T read(Field field, Function<Value, T> reader) {
      if (!fault.isEmpty()) {
        throw new CellProblem(source, "row " + number, fault);
      }
      try {
        Value cell = raw(field);
        if (cell instanceof Value.Failure failure) {
          throw new Refusal(
              failure.reason().isEmpty()
                  ? "the cell holds " + failure.code().text()
                  : failure.reason());
        }
        return reader.apply(
            field.kind() == Field.Kind.TEXT ? cell : style.plain(field, unit(field), cell));
      } catch (Refusal | OutOfRangeException e) {
        throw problem(field, String.valueOf(e.getMessage()));
      }
    }

    /** A problem with one of this row's cells. */
    public CellProblem problem(Field field, String cause) {
      String column = heading(field).map(each -> ", column " + each.place()).orElse("");
      return new CellProblem(source, "row " + number + column, cause);
    }
  }

  private final String source;
  private final Map<Field, Heading> headings;
  private final IdentityHashMap<Field, Integer> slots = new IdentityHashMap<>();
  private final NumberStyle style;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  UserTable(String source, Map<Field, Heading> headings, NumberStyle style) {
    this.source = source;
    this.headings = headings;
    this.style = style;
    headings.keySet().forEach(field -> slots.put(field, slots.size()));
  }

  /** The file, and the sheet if it is a workbook. */
  public String source() {
    return source;
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public boolean has(Field field) {
    return slots.containsKey(field);
  }

  public Optional<Heading> heading(Field field) {
    return Optional.ofNullable(headings.get(field));
  }

  /** The unit of length in a column's heading. */
  public Optional<LengthUnit> unit(Field field) {
    return heading(field).flatMap(Heading::unit);
  }

  /** What was assumed or left unread, for the user to hear. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Adds a row, unless it is empty in every known column. */
  void add(int number, IntFunction<Value> cellAt, String fault) {
    Value[] cells =
        headings.values().stream()
            .map(heading -> cellAt.apply(heading.column()))
            .toArray(Value[]::new);
    if (Arrays.stream(cells).allMatch(Value::isBlank)) {
      return;
    }
    if (entries.size() == Limits.ROWS) {
      throw new FileProblem(source, "has more than the limit of " + Limits.ROWS + " rows");
    }
    slots.forEach(
        (field, slot) -> {
          if (field.kind() != Field.Kind.TEXT) {
            style.observe(cells[slot]);
          }
        });
    entries.add(new Entry(number, cells, fault));
  }

  /** Gives the rows that a merged cell spans its value. */
  void merge(CellRangeAddress merged) {
    int first =
        Collections.binarySearch(
            entries,
            new Entry(merged.getFirstRow() + 1, new Value[0], ""),
            Comparator.comparingInt(Entry::number));
    headings.forEach(
        (field, heading) -> {
          if (first >= 0 && heading.column() == merged.getFirstColumn()) {
            for (int i = first + 1;
                i < entries.size() && entries.get(i).number <= merged.getLastRow() + 1;
                i++) {
              entries.get(i).cells[requireNonNull(slots.get(field))] =
                  entries.get(first).raw(field);
            }
          }
        });
  }
}
