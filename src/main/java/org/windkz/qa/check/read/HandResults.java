package org.windkz.qa.check.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.windkz.function.Value;
import org.windkz.table.Heading;
import org.windkz.table.Oddities;
import org.windkz.table.UserTable;
import org.windkz.table.UserTable.Entry;
import org.windkz.table.sheet.SheetRow;

/**
 * A table of hand results as its cases. An input comes from the heading over the hand value, or
 * else from the row, or else it is {@link Supplied}, or else from the case's name and remarks.
 */
public final class HandResults {
  /**
   * A row's hand values that share their inputs.
   *
   * @param name as programs know it: that of the column for it, or else its row
   * @param title as people do, with the words that begin a row that has no name
   */
  public record Case(String name, String title, int row, List<CaseReader> values) {}

  private static final Pattern TOTAL = Pattern.compile("(?i)((sub-?|grand )?totals?|sum):?");

  private final UserTable table;
  private final Columns columns;
  private final Supplied supplied;
  private final List<Integer> totals = new ArrayList<>();
  private final BitSet used = new BitSet();
  private final BitSet numbers = new BitSet();

  /**
   * Reads the headings and the text around them.
   *
   * @param options values for the columns that the file lacks
   */
  public HandResults(UserTable table, Map<HandColumn, Value> options) {
    this.table = table;
    supplied = new Supplied(table, options);
    columns = new Columns(table, supplied.offered());
    supplied.takeWhatIsLeftOpen(columns);
    requireUnits();
  }

  /** Hands over each case, in the file's order. */
  public void forEach(Consumer<Case> action, Runnable afterEachRow) {
    Doubts doubts = new Doubts(supplied.around(), table.others());
    for (Entry entry : table.entries()) {
      supplied.advanceTo(entry);
      boolean hasNumbers = noteNumbers(entry.row());
      if (!hasNumbers) {
        requireNoHeader(entry);
      }
      boolean isText =
          !hasNumbers && entry.row().filled().size() <= 2 && supplied.takeFrom(entry.row());
      if (TOTAL.matcher(entry.row().at(0).plain()).matches()) {
        totals.add(entry.number());
      } else if (!isText && !holdsNoCase(entry, hasNumbers)) {
        cases(entry, doubts).forEach(action);
      }
      afterEachRow.run();
    }
  }

  public Titles titles() {
    return Titles.of(table);
  }

  /**
   * What was assumed, beyond what the table's reader has said. Complete once the cases are read.
   */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(columns.remarks());
    supplied.remark().ifPresent(remarks::add);
    if (!totals.isEmpty()) {
      remarks.add("totals were not checked: " + Oddities.rows(totals));
    }
    return remarks;
  }

  /** The columns of numbers that no check has read, by their headings. */
  public List<String> unchecked() {
    columns.heading(HandColumn.CASE).ifPresent(heading -> used.set(heading.column()));
    return numbers.stream()
        .filter(column -> !used.get(column))
        .mapToObj(
            column ->
                table.headings().stream()
                    .filter(heading -> heading.column() == column)
                    .findFirst()
                    .map(heading -> Value.of(heading.text()).quoted())
                    .orElse(CellReference.convertNumToColString(column) + " (no heading)"))
        .toList();
  }

  /** The hand values in the text around the table, which no check reads. */
  public List<String> uncheckedInText() {
    return Stream.concat(table.above().stream(), table.notes().stream())
        .flatMap(Statements::results)
        .toList();
  }

  /** Under other headings, the rows that follow would be read as what they are not. */
  private void requireNoHeader(Entry entry) {
    for (Columns.Group group : columns.groups()) {
      for (Columns.Hand hand : group.hands()) {
        String text = entry.raw(hand.heading()).plain();
        if (entry.row().filled().size() > 1
            && !HandHeading.of(text).equals(HandHeading.of(hand.heading().text()))
            && HandHeading.of(text).filter(HandHeading::sure).isPresent()) {
          throw entry
              .problem(
                  hand.heading(),
                  "a second table begins here, under other headings; give it a sheet or a file of"
                      + " its own")
              .inFile();
        }
      }
    }
  }

  /** A line of a block that stands beside the table, or a rule drawn across it. */
  private static boolean holdsNoCase(Entry entry, boolean hasNumbers) {
    return entry.isWhole()
        && (entry.isEmpty() || (!hasNumbers && entry.row().text().matches("[-=_`~ ]{3,}")));
  }

  /** Notes which columns hold numbers, and returns whether this row has any. */
  private boolean noteNumbers(SheetRow row) {
    boolean any = false;
    for (int column = 0; column < row.cells().size(); column++) {
      if (!(any && numbers.get(column)) && Columns.isNumber(row.at(column))) {
        numbers.set(column);
        any = true;
      }
    }
    return any;
  }

  private List<Case> cases(Entry entry, Doubts doubts) {
    List<Case> cases = new ArrayList<>();
    for (Columns.Group group : columns.groups()) {
      List<Columns.Hand> filled = new ArrayList<>(group.hands());
      filled.removeIf(hand -> RowCells.blankIfNothing(entry.raw(hand.heading())).isBlank());
      if (!filled.isEmpty()) {
        if (cases.isEmpty()) {
          typedKe(entry).ifPresent(filled::add);
        }
        cases.add(of(entry, group, filled, doubts));
      }
    }
    return cases.isEmpty() ? List.of(withoutValues(entry, doubts)) : cases;
  }

  /** A Ke beside its elevation is a hand value too. */
  private Optional<Columns.Hand> typedKe(Entry entry) {
    return columns
        .heading(HandColumn.KE)
        .filter(heading -> !RowCells.blankIfNothing(entry.raw(heading)).isBlank())
        .filter(heading -> cells(entry, Map.of()).given(HandColumn.ELEVATION))
        .map(heading -> new Columns.Hand(heading, HandColumn.KE, false));
  }

  /** Beside a frontal area, the column z0 holds the hand value. Any other such row lacks one. */
  private Case withoutValues(Entry entry, Doubts doubts) {
    RowCells cells = cells(entry, Map.of());
    if (columns.groups().isEmpty()
        || (cells.given(HandColumn.FRONTAL_AREA) && cells.given(HandColumn.Z0))) {
      Columns.Hand z0 =
          new Columns.Hand(columns.heading(HandColumn.Z0).orElseThrow(), HandColumn.HAND_Z0, false);
      return of(entry, new Columns.Group(Map.of(), List.of(z0)), List.of(z0), doubts);
    }
    Columns.Group first = columns.groups().get(0);
    return of(entry, first, first.hands().subList(0, 1), doubts);
  }

  private Case of(Entry entry, Columns.Group group, List<Columns.Hand> hands, Doubts doubts) {
    RowCells cells = cells(entry, group.states());
    supplied.noteRemarks(cells);
    Value name = cells.raw(HandColumn.CASE);
    String suffix = columns.groups().size() > 1 ? group.suffix() : "";
    String known = (name.isBlank() ? "row " + entry.number() : name.plain()) + suffix;
    List<CaseReader> values = new ArrayList<>(hands.size());
    for (Columns.Hand hand : hands) {
      values.add(new CaseReader(cells, hand, doubts));
    }
    return new Case(
        known,
        name.isBlank()
                && !columns.isRead(0)
                && entry.row().at(0) instanceof Value.Text first
                && !first.isBlank()
            ? known + " (" + first.value() + ")"
            : known,
        entry.number(),
        values);
  }

  private RowCells cells(Entry entry, Map<HandColumn, Value> headed) {
    return new RowCells(
        columns,
        entry,
        headed,
        supplied.values(),
        Statements.in(entry.row(), column -> !columns.isRead(column)),
        used);
  }

  /** Heights with no unit anywhere would make every row INVALID, so the file is refused. */
  private void requireUnits() {
    Optional<Heading> z = columns.heading(HandColumn.Z).filter(heading -> heading.unit().isEmpty());
    if (z.isPresent()
        && !supplied.values().containsKey(HandColumn.UNITS)
        && columns.heading(HandColumn.UNITS).isEmpty()
        && columns.heading(HandColumn.FRONTAL_AREA).isEmpty()
        && table.entries().stream()
            .allMatch(
                entry ->
                    entry.raw(z.get()).plain().matches("[-\\d.,\\h]*")
                        && entry.shownUnit(z.get()).isEmpty())) {
      throw table
          .entries()
          .get(0)
          .problem(
              z.get(),
              "the heights have no unit; put one in the heading, as in \"z (ft)\", or give --units"
                  + " ft or m")
          .inFile();
    }
  }
}
