package org.windkz.function;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.windkz.wind.Numbers;

/** What a cell or a range holds. Hosts carry their own values to and from these. */
public sealed interface Value {
  /** A number. */
  record Num(double value) implements Value {}

  /** Text. */
  record Text(String value) implements Value {}

  /** TRUE or FALSE. */
  record Flag(boolean value) implements Value {}

  /** An empty cell, or an omitted argument. */
  enum Blank implements Value {
    CELL
  }

  /** An error value, with the reason when it is one of our refusals. */
  record Failure(ErrorCode code, String reason) implements Value {
    /** This error passing through a place, which becomes its reason if it has none. */
    Failure passing(String place) {
      return reason.isEmpty() ? new Failure(code, place + " " + code.text()) : this;
    }
  }

  /** A range or an array of at least one cell. */
  final class Grid implements Value {
    /** The most cells in a range or a result: four whole columns. */
    static final int MOST_CELLS = 4 << 20;

    /** Gives the value at a place. */
    public interface Source {
      /** The value in a row and a column, both counted from 0. */
      Value at(int row, int column);
    }

    private final int rows;
    private final int columns;
    private final Value[] cells;

    Grid(int rows, int columns, Value[] cells) {
      this.rows = rows;
      this.columns = columns;
      this.cells = cells;
    }

    /** A grid filled from a source: blank when it has no cell, a failure when it has too many. */
    public static Value of(int rows, int columns, Source source) {
      if (rows == 0 || columns == 0) {
        return blank();
      }
      if ((long) rows * columns > MOST_CELLS) {
        return tooLarge(rows, columns);
      }
      Value[] cells = new Value[rows * columns];
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          cells[row * columns + column] = source.at(row, column);
        }
      }
      return new Grid(rows, columns, cells);
    }

    static Failure tooLarge(int rows, int columns) {
      return new Failure(
          ErrorCode.NUM,
          rows
              + " rows by "
              + columns
              + " columns is more than the limit of "
              + MOST_CELLS
              + " cells");
    }

    /** A grid from rows of equal length. */
    static Value of(List<List<Value>> rows) {
      return of(rows.size(), rows.get(0).size(), (row, column) -> rows.get(row).get(column));
    }

    /** A grid of the same shape, with each cell changed. */
    Grid map(UnaryOperator<Value> change) {
      Value[] changed = new Value[cells.length];
      for (int i = 0; i < cells.length; i++) {
        changed[i] = change.apply(cells[i]);
      }
      return new Grid(rows, columns, changed);
    }

    public int rows() {
      return rows;
    }

    public int columns() {
      return columns;
    }

    /** The value in a row and a column, both counted from 0. */
    public Value at(int row, int column) {
      return cells[row * columns + column];
    }

    /** One row's values. */
    public List<Value> row(int row) {
      return List.of(Arrays.copyOfRange(cells, row * columns, (row + 1) * columns));
    }
  }

  /** An empty cell. */
  static Value blank() {
    return Blank.CELL;
  }

  /** A number. */
  static Value of(double number) {
    return new Num(number);
  }

  /** Text. */
  static Value of(String text) {
    return new Text(text);
  }

  /** Whether this is an empty cell, or text of spaces alone. */
  default boolean isBlank() {
    return this instanceof Blank
        || (this instanceof Text text && Words.trim(text.value()).isEmpty());
  }

  /** The value as plain text: numbers at full precision, errors as their codes, a line per row. */
  default String plain() {
    if (this instanceof Num number) {
      return Numbers.exact(number.value());
    }
    if (this instanceof Text text) {
      return text.value();
    }
    if (this instanceof Flag flag) {
      return flag.value() ? "TRUE" : "FALSE";
    }
    if (this instanceof Grid grid) {
      return IntStream.range(0, grid.rows())
          .mapToObj(row -> grid.row(row).stream().map(Value::plain).collect(joining("\t")))
          .collect(joining("\n"));
    }
    return this instanceof Failure failure ? failure.code().text() : "";
  }

  /** The value as a message quotes it, on one line. */
  default String quoted() {
    if (this instanceof Text text) {
      return '"' + Words.brief(text.value()) + '"';
    }
    if (this instanceof Grid grid) {
      return "(" + grid.rows() + " x " + grid.columns() + " cells)";
    }
    return this instanceof Blank ? "(blank)" : plain();
  }
}
