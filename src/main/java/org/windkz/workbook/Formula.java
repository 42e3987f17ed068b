package org.windkz.workbook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windkz.function.Value;
import org.windkz.wind.Numbers;

/**
 * What a cell is given: a live formula or a constant. Either can be a part of a larger formula.
 * Users' text goes in through {@link #text} alone, and so is never read as a formula.
 *
 * @param source the text of the formula, in which every reference names its sheet
 * @param constant the value, when it is not live
 */
public record Formula(String source, Optional<Value> constant) {
  /** An empty cell. */
  public static final Formula EMPTY = new Formula("\"\"", Optional.of(Value.blank()));

  /**
   * Excel refuses a file with a longer text in a formula, so longer ones are joined from pieces.
   */
  private static final Pattern LITERAL = Pattern.compile(".{1,250}", Pattern.DOTALL);

  /**
   * A live formula. In the pattern, {@code {n}} stands for part n, and an apostrophe for a double
   * quote.
   *
   * @param parts formulas, cells, numbers, or strings that become text literals
   */
  public static Formula of(String pattern, Object... parts) {
    String quoted = pattern.replace('\'', '"');
    StringBuilder source = new StringBuilder();
    int done = 0;
    for (int open; (open = quoted.indexOf('{', done)) >= 0; ) {
      int close = quoted.indexOf('}', open);
      source.append(quoted, done, open);
      source.append(part(parts[Integer.parseInt(quoted, open + 1, close, 10)]).source);
      done = close + 1;
    }
    return live(source.append(quoted, done, quoted.length()).toString());
  }

  /** A live formula from its finished text. */
  public static Formula live(String source) {
    return new Formula(source, Optional.empty());
  }

  public static Formula text(String text) {
    StringJoiner source = new StringJoiner("\"&\"", "\"", "\"");
    for (Matcher piece = LITERAL.matcher(text); piece.find(); ) {
      source.add(piece.group().replace("\"", "\"\""));
    }
    return new Formula(source.toString(), Optional.of(Value.of(text)));
  }

  public static Formula number(double number) {
    return new Formula(Numbers.exact(number), Optional.of(Value.of(number)));
  }

  /** A call, such as {@code AND(a,b)}. */
  public static Formula call(String function, List<?> parts) {
    return live(
        parts.stream().map(each -> part(each).source).collect(joining(",", function + "(", ")")));
  }

  /** Text joined from parts; a constant if they all are. */
  public static Formula join(Object... parts) {
    List<String> sources = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    for (Object each : parts) {
      Formula part = part(each);
      if (part.constant.isPresent()) {
        run.append(part.constant.get().plain());
      } else {
        if (!run.isEmpty()) {
          sources.add(text(run.toString()).source);
          run.setLength(0);
        }
        sources.add(part.source);
      }
    }
    Formula rest = text(run.toString());
    return sources.isEmpty()
        ? rest
        : live(String.join("&", sources) + (run.isEmpty() ? "" : "&" + rest.source));
  }

  /** One of two values, by a condition. */
  public static Formula either(Formula condition, Object ifSo, Object otherwise) {
    return part(ifSo).equals(part(otherwise))
        ? part(ifSo)
        : of("IF({0},{1},{2})", condition, ifSo, otherwise);
  }

  /**
   * A value by the word in a cell that has passed the input check. Choices that share a value share
   * a branch.
   */
  public static <T> Formula choose(
      Slot cell, List<T> choices, Function<T, String> word, Function<T, Formula> value) {
    Formula usual = value.apply(choices.get(0));
    Formula chosen = usual;
    for (T choice : choices) {
      Formula own = value.apply(choice);
      chosen =
          own.equals(usual)
              ? chosen
              : of("IF({0}={1},{2},{3})", cell, word.apply(choice), own, chosen);
    }
    return chosen;
  }

  /** This formula where the condition holds, and empty text elsewhere. */
  public Formula when(Formula condition) {
    return of("IF({0},{1},'')", condition, this);
  }

  /** A formula, cell, number or string as a formula. */
  public static Formula part(Object part) {
    if (part instanceof Formula formula) {
      return formula;
    }
    if (part instanceof Slot slot) {
      return slot.reference();
    }
    return part instanceof Number number ? number(number.doubleValue()) : text((String) part);
  }
}
