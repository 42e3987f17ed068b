package org.windkz;

import java.util.ArrayList;
import java.util.List;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;

/** Reads Excel literals: numbers, "text", TRUE, errors, {array;constants} and omitted arguments. */
public final class Literals {
  private Literals() {}

  /** The values of a comma-separated list. */
  public static List<Value> list(String text) {
    return text.isEmpty() ? List.of() : split(text, ',').stream().map(Literals::value).toList();
  }

  /** One value. A bare * gives the text "*". */
  public static Value value(String literal) {
    String text = literal.strip();
    if (text.isEmpty()) {
      return Value.blank();
    }
    return switch (text.charAt(0)) {
      case '{' ->
          grid(
              split(text.substring(1, text.length() - 1), ';').stream()
                  .map(Literals::list)
                  .toList());
      case '"' -> Value.of(text.substring(1, text.length() - 1).replace("\"\"", "\""));
      case '#' -> new Value.Failure(ErrorCode.of(text).orElseThrow(), "");
      case 'T', 'F' -> new Value.Flag(text.equals("TRUE"));
      case '*' -> Value.of(text);
      default -> Value.of(Double.parseDouble(text));
    };
  }

  private static Value grid(List<List<Value>> rows) {
    return Value.Grid.of(
        rows.size(), rows.get(0).size(), (row, column) -> rows.get(row).get(column));
  }

  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    boolean inArray = false;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      inArray ^= !quoted && (c == '{' || c == '}');
      if (c == separator && !quoted && !inArray) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }
}
