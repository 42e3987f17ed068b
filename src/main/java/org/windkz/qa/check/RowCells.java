package org.windkz.qa.check;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.windkz.function.Value;
import org.windkz.table.CellProblem;
import org.windkz.table.Heading;
import org.windkz.table.UserTable;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;

/** One row's cells, by column. What is supplied stands in for a missing column, or a blank cell. */
record RowCells(UserTable table, UserTable.Entry entry, Map<HandColumn, Value> supplied) {
  int row() {
    return entry.number();
  }

  boolean has(HandColumn column) {
    return table.has(column.field());
  }

  Optional<LengthUnit> unit(HandColumn column) {
    return table.unit(column.field());
  }

  CellProblem problem(HandColumn column, String cause) {
    return entry.problem(column.field(), cause);
  }

  /** A cell as a number if it is one, and otherwise as it stands. */
  Value asWritten(HandColumn column) {
    try {
      return entry.read(column.field(), cell -> cell);
    } catch (CellProblem e) {
      return raw(column);
    }
  }

  Value raw(HandColumn column) {
    return entry.raw(column.field());
  }

  /**
   * The factor for the unit of speed or pressure in a heading; one that does not suit the row's
   * system is refused.
   */
  double scale(
      HandColumn column, Units units, Map<String, Integer> inFeet, Map<String, Integer> inMetres) {
    Optional<String> unit = table.heading(column.field()).flatMap(Heading::otherUnit);
    Integer factor =
        unit.isEmpty()
            ? Integer.valueOf(1)
            : (units == Units.FEET ? inFeet : inMetres).get(unit.get());
    if (factor == null) {
      throw entry.problem(
          column.field(),
          "the heading's unit does not suit a row in "
              + units.height().symbol()
              + ", which takes "
              + VelocityPressure.speeds(units).unit()
              + " and "
              + VelocityPressure.unit(units));
    }
    return factor;
  }

  Value withUnit(HandColumn column, Value cell) {
    return cell instanceof Value.Num && !raw(column).isBlank()
        ? table
            .unit(column.field())
            .map(unit -> Value.of(cell.plain() + " " + unit.symbol()))
            .orElse(cell)
        : cell;
  }

  boolean given(HandColumn column) {
    return !raw(column).isBlank() || supplied.containsKey(column);
  }

  <T> T read(HandColumn column, Function<Value, T> reader) {
    try {
      return entry.read(
          column.field(),
          cell -> reader.apply(cell.isBlank() ? supplied.getOrDefault(column, cell) : cell));
    } catch (CellProblem e) {
      throw has(column) || given(column) || !entry.isWhole()
          ? e
          : problem(
              column,
              "the file has no column \""
                  + column.field().name()
                  + "\""
                  + (column.hasOption() ? "; add one, or give " + column.option() : ""));
    }
  }
}
