package org.windkz.host.calc;

import com.sun.star.uno.Any;
import org.windkz.function.Catalogue;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;

/**
 * Carries one call's values between Calc and the catalogue. Calc hands over a Double, a String,
 * rows of those, or a void Any for an omitted argument. An empty cell is "" inside a range; alone
 * it is 0.0, which nothing here can tell from a typed 0.
 */
final class CalcCall {
  private static final Value NO_VALUE =
      new Value.Failure(ErrorCode.VALUE, "an argument is not a cell value");

  private CalcCall() {}

  static Object call(String function, Object... arguments) {
    Value[] values = new Value[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(arguments[i]);
    }
    return write(Catalogue.get(function).call(values));
  }

  private static Value read(Object argument) {
    if (argument instanceof Object[][] rows) {
      return Value.Grid.of(
          rows.length,
          rows.length == 0 ? 0 : rows[0].length,
          (row, column) -> readCell(rows[row][column]));
    }
    return Any.VOID.equals(argument) ? Value.blank() : readCell(argument);
  }

  /** A void inside a range is how Calc's API marks an error, so it is never read as a blank. */
  private static Value readCell(Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number)
          ? Value.of(number)
          : new Value.Failure(CalcErrors.code(number), "");
    }
    if (cell instanceof String text) {
      return text.isEmpty() ? Value.blank() : Value.of(text);
    }
    return NO_VALUE;
  }

  private static Object write(Value value) {
    if (value instanceof Value.Num number) {
      return number.value();
    }
    if (value instanceof Value.Failure failure) {
      return CalcErrors.number(failure.code());
    }
    if (value instanceof Value.Grid grid) {
      Object[][] rows = new Object[grid.rows()][grid.columns()];
      for (int row = 0; row < rows.length; row++) {
        for (int column = 0; column < grid.columns(); column++) {
          rows[row][column] = write(grid.at(row, column));
        }
      }
      return rows;
    }
    return value.plain();
  }
}
