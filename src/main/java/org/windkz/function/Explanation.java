package org.windkz.function;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windkz.wind.Working;

/** WIND_EXPLAIN: runs another function with its working recorded. */
final class Explanation {
  /** As many as the longest function takes. */
  private static final int MOST_ARGUMENTS = 8;

  private static final Parameter<WorksheetFunction> NAME =
      Parameter.single(
          "function",
          "The function's name in quotes, such as \"KZ_TRANSITION\"",
          (name, value, units) -> explained(name, value));

  private static final List<Parameter<Value>> ARGUMENTS =
      IntStream.rangeClosed(1, MOST_ARGUMENTS)
          .mapToObj(
              i ->
                  Parameter.<Value>table(
                          "argument" + i,
                          "That function's argument " + i,
                          (name, value, units) -> value)
                      .orElse(Value.blank()))
          .toList();

  static final WorksheetFunction FUNCTION =
      WorksheetFunction.table(
          "WIND_EXPLAIN",
          "The working of a windkz function as a table (symbol, clause, formula, value, note), or"
              + " why the call is refused",
          "\"KZ\", 10, 1",
          Stream.<Parameter<?>>concat(Stream.of(NAME), ARGUMENTS.stream()).toList(),
          Explanation::explain);

  private Explanation() {}

  private static WorksheetFunction explained(String name, Value value) {
    if (value instanceof Value.Failure failure) {
      throw new Refusal(failure.passing(name + " is"));
    }
    return Catalogue.find(value.plain())
        .filter(function -> function != FUNCTION)
        .orElseThrow(
            () -> Refusal.of(name, value, "the name of another windkz function, such as \"KZ\""));
  }

  private static Value explain(Call call) {
    WorksheetFunction function = call.get(NAME);
    Value[] arguments = ARGUMENTS.stream().map(call::get).toArray(Value[]::new);
    Working working = Working.record();
    Value result = function.call(arguments, working);

    List<List<Value>> rows = new ArrayList<>();
    rows.add(row("Symbol", "Clause", "Formula", Value.of("Value"), "Note"));
    String written = written(function, arguments);
    if (result instanceof Value.Failure failure) {
      rows.add(
          row(
              "Refused",
              "",
              written,
              Value.of(""),
              failure.code().text() + " " + failure.reason()));
      return Value.Grid.of(rows);
    }
    for (Working.Step step : working.steps()) {
      Value value =
          step.value().isPresent() ? Value.of(step.value().getAsDouble()) : Value.of(step.word());
      rows.add(row(step.symbol(), step.clause(), step.formula(), value, step.note()));
    }
    if (!function.isTable()) {
      rows.add(row("Result", "", written, result, ""));
    }
    return Value.Grid.of(rows);
  }

  private static String written(WorksheetFunction function, Value[] arguments) {
    int given = arguments.length;
    while (given > 0 && arguments[given - 1].isBlank()) {
      given--;
    }
    String text = Arrays.stream(arguments, 0, given).map(Value::quoted).collect(joining(", "));
    return function.name()
        + "("
        + (text.length() > 200 ? text.substring(0, 200) + "..." : text)
        + ")";
  }

  private static List<Value> row(
      String symbol, String clause, String formula, Value value, String note) {
    // Older Excel interfaces drop a whole array that has a longer text in it.
    String cut = note.length() > 255 ? note.substring(0, 252) + "..." : note;
    return List.of(Value.of(symbol), Value.of(clause), Value.of(formula), value, Value.of(cut));
  }
}
