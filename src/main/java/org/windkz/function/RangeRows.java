package org.windkz.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.windkz.wind.LengthUnit;

/** The rows of a range that hold data: empty rows and one header row are left out. */
final class RangeRows {
  /** A row, with its number in the range counted from 1. */
  record Line(int number, List<Value> cells) {
    Value cell(int column) {
      return column < cells.size() ? cells.get(column) : Value.blank();
    }
  }

  private RangeRows() {}

  /** Passes on the first error in the range, and otherwise returns its data rows. */
  static List<Line> of(String name, Value.Grid grid, Predicate<Line> isHeader) {
    List<Line> lines = new ArrayList<>();
    for (int row = 0; row < grid.rows(); row++) {
      boolean empty = true;
      for (int column = 0; column < grid.columns(); column++) {
        if (grid.at(row, column) instanceof Value.Failure failure) {
          throw new Refusal(failure.passing(name + ", row " + (row + 1) + " holds"));
        }
        empty &= grid.at(row, column).isBlank();
      }
      if (!empty) {
        lines.add(new Line(row + 1, grid.row(row)));
      }
    }
    if (!lines.isEmpty() && isHeader.test(lines.get(0))) {
      lines.remove(0);
    }
    if (lines.isEmpty()) {
      throw new Refusal(name + " has no rows of data");
    }
    return lines;
  }

  /** Whether a cell could head a column: text that does not begin as a number does. */
  static boolean isHeading(Value cell) {
    return cell instanceof Value.Text text
        && !cell.isBlank()
        && "0123456789+-.".indexOf(Words.trim(text.value()).charAt(0)) < 0;
  }

  /** The unit of length that a heading such as "Length (ft)" names, if it names just one. */
  static Optional<LengthUnit> unitIn(Value heading) {
    List<LengthUnit> units =
        Arrays.stream(heading.plain().split("[^\\p{Alnum}]+", -1))
            .filter(word -> !word.equalsIgnoreCase("in"))
            .flatMap(word -> Vocabulary.LENGTH_UNITS.find(Value.of(word)).stream())
            .distinct()
            .toList();
    return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
  }
}
