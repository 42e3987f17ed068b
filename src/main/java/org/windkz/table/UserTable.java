package org.windkz.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.poi.ss.util.CellRangeAddress;
import org.windkz.function.Refusal;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.table.sheet.SheetRow;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.OutOfRangeException;

/** The rows of a user's table, by the fields that its header names. */
public final class UserTable {
  /** One row of the table. Where a field repeats, it stands for the first of its columns. */
  public final class Entry {
    private final SheetRow row;

    private Entry(SheetRow row) {
      this.row = row;
    }

    /** The row's number as a spreadsheet shows it. */
    public int number() {
      return row.number();
    }

    public SheetRow row() {
      return row;
    }

    /** The headings of the columns that are known, from left to right. */
    public List<Heading> known() {
      return known;
    }

    /** Whether the row has no fault that spoils all of its cells. */
    public boolean isWhole() {
      return row.fault().isEmpty();
    }

    /** Whether it has nothing in a known column. */
    public boolean isEmpty() {
      for (Heading heading : known) {
        if (!raw(heading).isBlank()) {
          return false;
        }
      }
      return true;
    }

    /** The cell as it stands in the file; blank if the column is missing. */
    public Value raw(Field field) {
      List<Heading> columns = headings(field);
      return columns.isEmpty() ? Value.blank() : raw(columns.get(0));
    }

    public Value raw(Heading heading) {
      return row.at(heading.column());
    }

    /** What the cell's number format shows after its number, such as "psf" or "%", or nothing. */
    public String shownUnit(Heading heading) {
      return row.format(heading.column()).unit();
    }

    /** The unit of length in the cell's number format, where it is not the heading's. */
    Optional<LengthUnit> shownLengthUnit(Heading heading) {
      return heading.kind() != Field.Kind.LENGTH || shownUnit(heading).isEmpty()
          ? Optional.empty()
          : Vocabulary.LENGTH_UNITS
              .find(Value.of(shownUnit(heading)))
              .filter(unit -> !heading.unit().equals(Optional.of(unit)));
    }

    /**
     * Reads one cell, with its numbers made plain, and a length in the unit that it shows.
     *
     * @throws CellProblem if the cell or the reader refuses
     */
    public <T> T read(Field field, Function<Value, T> reader) {
      return read(heading(field), reader);
    }

    public <T> T read(Heading heading, Function<Value, T> reader) {
      return read(Optional.of(heading), reader);
    }

    private <T> T read(Optional<Heading> heading, Function<Value, T> reader) {
      if (!isWhole()) {
        throw problem(Optional.empty(), row.fault());
      }
      try {
        return reader.apply(heading.isPresent() ? value(heading.get()) : Value.blank());
      } catch (Refusal | OutOfRangeException e) {
        throw problem(heading, String.valueOf(e.getMessage()));
      }
    }

    private Value value(Heading heading) {
      Value cell = raw(heading);
      if (cell instanceof Value.Failure failure) {
        throw new Refusal(
            failure.reason().isEmpty()
                ? "the cell holds " + failure.code().text()
                : failure.reason());
      }
      if (heading.kind() == Field.Kind.TEXT) {
        return cell;
      }
      // As a number, a date would be some 46,000.
      if (row.format(heading.column()).date()) {
        throw new Refusal(
            "the cell holds a date or a time; format it as a number, and type the value again");
      }
      Optional<LengthUnit> shown = shownLengthUnit(heading);
      return shown.isPresent()
          ? Value.of(cell.plain() + " " + shown.get().symbol())
          : plain(heading, cell);
    }

    /** A problem with one of this row's cells. */
    public CellProblem problem(Field field, String cause) {
      return problem(heading(field), cause);
    }

    public CellProblem problem(Heading heading, String cause) {
      return problem(Optional.of(heading), cause);
    }

    private CellProblem problem(Optional<Heading> heading, String cause) {
      String column = heading.map(each -> ", column " + each.place()).orElse("");
      return new CellProblem(source, "row " + number() + column, cause);
    }
  }

  private final String source;
  private final Header header;
  private final List<Heading> headings;
  private final List<Heading> known;
  private final Map<Field, List<Heading>> byField = new HashMap<>();
  private final NumberStyle style;
  private final List<Entry> entries = new ArrayList<>();
  private final List<SheetRow> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  UserTable(String source, Header header, NumberStyle style) {
    this.source = source;
    this.header = header;
    this.headings = List.copyOf(header.settled(source));
    this.known = headings.stream().filter(heading -> heading.field().isPresent()).toList();
    this.style = style;
    for (Heading heading : known) {
      byField.computeIfAbsent(heading.field().orElseThrow(), key -> new ArrayList<>()).add(heading);
    }
  }

  /** The file, and the sheet if it is a workbook. */
  public String source() {
    return source;
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The rows above the header that hold something: the title block. */
  public List<SheetRow> above() {
    return Collections.unmodifiableList(header.above());
  }

  /** The notes and totals in and under the table, which are not among its entries. */
  public List<SheetRow> notes() {
    return Collections.unmodifiableList(notes);
  }

  public boolean has(Field field) {
    return byField.containsKey(field);
  }

  /** Every heading, from left to right. */
  public List<Heading> headings() {
    return headings;
  }

  /** The columns of a field, from left to right. */
  public List<Heading> headings(Field field) {
    return byField.getOrDefault(field, List.of());
  }

  public Optional<Heading> heading(Field field) {
    List<Heading> columns = headings(field);
    return columns.isEmpty() ? Optional.empty() : Optional.of(columns.get(0));
  }

  /**
   * The one column that is meant, of a field that may repeat but here should not.
   *
   * @throws org.windkz.file.FileProblem if that is in doubt
   */
  public Heading only(Field field) {
    return Header.only(source + ", row " + header.number(), field, headings(field));
  }

  /** The headings that name no field. */
  public List<Heading> others() {
    return headings.stream().filter(heading -> heading.field().isEmpty()).toList();
  }

  /** The unit of length in a column's heading. */
  public Optional<LengthUnit> unit(Field field) {
    return heading(field).flatMap(Heading::unit);
  }

  /** A cell or a part of one, with its number read as this file writes numbers. */
  public Value plain(Heading heading, Value text) {
    return style.plain(heading.kind(), heading.unit(), text);
  }

  /** What was assumed or left unread, for the user to hear. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Takes the rows under the header, and sets the notes among them aside. */
  void fill(List<SheetRow> rows, List<CellRangeAddress> merged, Layout layout) {
    rows.forEach(row -> entries.add(new Entry(row)));
    List<Entry> aside = Notes.among(entries, layout);
    aside.forEach(entry -> notes.add(entry.row));
    entries.removeAll(new HashSet<>(aside));
    for (Entry entry : entries) {
      for (Heading heading : known) {
        if (heading.kind() != Field.Kind.TEXT) {
          style.observe(entry.raw(heading));
        }
      }
    }
    merged.forEach(this::merge);
  }

  /** Gives its value to the rows that a merged cell spans, in each column of the same field. */
  private void merge(CellRangeAddress merged) {
    SheetRow sought = new SheetRow(merged.getFirstRow() + 1, List.of(), Map.of(), false, "");
    int first =
        Collections.binarySearch(
            entries, new Entry(sought), Comparator.comparingInt(Entry::number));
    List<Heading> spanned =
        known.stream().filter(heading -> merged.containsColumn(heading.column())).toList();
    if (first < 0 || spanned.isEmpty() || spanned.get(0).column() != merged.getFirstColumn()) {
      return;
    }
    SheetRow origin = entries.get(first).row;
    for (int i = first;
        i < entries.size() && merged.containsRow(entries.get(i).number() - 1);
        i++) {
      for (Heading heading : spanned) {
        if (heading.field().equals(spanned.get(0).field()) && !entries.get(i).isEmpty()) {
          entries.set(
              i,
              new Entry(
                  entries.get(i).row.with(heading.column(), origin, merged.getFirstColumn())));
        }
      }
    }
  }
}
