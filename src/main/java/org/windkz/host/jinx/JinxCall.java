package org.windkz.host.jinx;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Catalogue;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;

/**
 * Carries one call's values between Jinx and the catalogue. Jinx turns any type but Double, String,
 * Boolean, Exception and {@code Object[][]} into a cache handle, and shows a thrown exception as
 * text, so only those are returned and nothing is thrown.
 */
final class JinxCall {
  private final IdentityHashMap<Value, Exception> incoming = new IdentityHashMap<>(2);

  private JinxCall() {}

  static Object call(String function, @Nullable Object... arguments) {
    JinxCall call = new JinxCall();
    Value[] values = new Value[arguments.length];
    Arrays.setAll(values, i -> call.read(arguments[i]));
    return call.write(Catalogue.get(function).call(values));
  }

  /** For a method that is declared to return a table, where an error is a table of one cell. */
  static Object[][] table(String function, @Nullable Object... arguments) {
    Object result = call(function, arguments);
    return result instanceof Object[][] rows ? rows : new Object[][] {{result}};
  }

  private Value read(@Nullable Object value) {
    if (value instanceof Object[] array) {
      return grid(array);
    }
    return readCell(value);
  }

  private Value grid(@Nullable Object[] array) {
    if (Arrays.stream(array).noneMatch(row -> row instanceof Object[])) {
      return Value.Grid.of(1, array.length, (row, column) -> readCell(array[column]));
    }
    int columns =
        Arrays.stream(array)
            .mapToInt(row -> row instanceof Object[] cells ? cells.length : 1)
            .max()
            .orElse(0);
    return Value.Grid.of(
        array.length,
        columns,
        (row, column) -> {
          @Nullable Object[] cells =
              array[row] instanceof Object[] many ? many : new Object[] {array[row]};
          return column < cells.length ? readCell(cells[column]) : Value.blank();
        });
  }

  private Value readCell(@Nullable Object value) {
    if (value == null) {
      return Value.blank();
    }
    if (value instanceof Number number) {
      return Value.of(number.doubleValue());
    }
    if (value instanceof String text) {
      return Value.of(text);
    }
    if (value instanceof Boolean flag) {
      return new Value.Flag(flag);
    }
    if (value instanceof Exception error) {
      Value failure = new Value.Failure(JinxErrors.code(error), "an argument is an error value");
      incoming.put(failure, error);
      return failure;
    }
    return new Value.Failure(ErrorCode.VALUE, "an argument is not a cell value");
  }

  private Object write(Value value) {
    if (value instanceof Value.Num number) {
      return number.value();
    }
    if (value instanceof Value.Failure failure) {
      Exception original = incoming.get(failure);
      return original != null ? original : JinxErrors.exception(failure);
    }
    if (value instanceof Value.Grid grid) {
      Object[][] rows = new Object[grid.rows()][];
      Arrays.setAll(rows, row -> grid.row(row).stream().map(this::write).toArray());
      return rows;
    }
    return value.plain();
  }
}
