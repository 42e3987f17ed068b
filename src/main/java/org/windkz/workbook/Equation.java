package org.windkz.workbook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An equation, stated once as a checker reads it. Its live formula and its text with the numbers in
 * both come from that statement, so they cannot disagree.
 *
 * <pre>{@code
 * Equation.of("{} × ({z} / {zg})^(2 / {α})", 2.01, z, zg, alpha)
 * }</pre>
 *
 * <p>shows {@code 2.01 × (z / zg)^(2 / α) = 2.01 × (66 / 906.3)^(2 / 9.503)}. The spreadsheet
 * writes each number, with its reader's decimal sign.
 *
 * @param live the formula that computes it
 * @param symbols its right-hand side in symbols
 * @param numbers what follows the symbols once the inputs are known: the same with the numbers in
 */
public record Equation(Formula live, Formula symbols, Formula numbers) {
  /** What a page says of the numbers in its equations. */
  public static final String ROUNDED =
      "Numbers are shown rounded but carried in full, so a hand check may differ in"
          + " the last digit.";

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\{(?<signed>±?)(?<symbol>[^}]*)}|(?<number>\\d+(?:\\.\\d+)?)"
              + "|(?<function>min|max|abs|log10|ln|exp|sqrt|sin)(?=\\()|[-+−×/^²(); ]");

  /**
   * A leading minus, unless a lone number or symbol follows it. A spreadsheet binds it tighter than
   * a power, and mathematics does not.
   */
  private static final Pattern MINUS_BEFORE_POWER =
      Pattern.compile("(?<=^|\\(|; ?)[-−](?!(?>[\\d.]+|\\{[^}]*})(?![\\^²]))");

  /** The decimals of a value whose cell does not fix them. */
  private static final int USUAL_DECIMALS = 5;

  /** After more signs than this, the numbers get a line of their own. */
  private static final int LONG_STATEMENT = 38;

  /** One piece of a statement in its three forms. The last two are text, cells or formulas. */
  private record Token(String live, Object symbol, Object number) {}

  /**
   * Reads a statement. It has numbers, the signs {@code + − × / ^ ² ( )}, and the functions min,
   * max, abs, log10, ln, exp, sqrt and sin, with {@code ;} between arguments. A symbol stands in
   * braces, and takes the next value where it first appears. {@code {±a}} may be negative, and is
   * then shown in brackets. Empty braces take a constant that has no symbol.
   *
   * @param values cells, formulas or numbers; a cell is shown with the decimals of its format
   */
  public static Equation of(String statement, Object... values) {
    Iterator<Object> next = Arrays.asList(values).iterator();
    Map<String, Object> known = new HashMap<>();
    List<Token> tokens = new ArrayList<>();
    Matcher found = TOKEN.matcher(statement);
    for (int at = 0; at < statement.length(); at = found.end()) {
      if (!found.region(at, statement.length()).lookingAt()) {
        throw new IllegalArgumentException("cannot read " + statement.substring(at));
      }
      String symbol = found.group("symbol");
      if (found.group("number") != null) {
        tokens.add(constant(Double.valueOf(found.group())));
      } else if (symbol == null) {
        tokens.add(new Token(operation(found, statement), found.group(), found.group()));
      } else if (symbol.isEmpty()) {
        tokens.add(constant(next.next()));
      } else {
        Object value = known.computeIfAbsent(symbol, first -> next.next());
        tokens.add(
            new Token(
                operand(value),
                symbol,
                found.group("signed").isEmpty() ? show(value) : showSigned(value)));
      }
    }
    if (next.hasNext()) {
      throw new IllegalArgumentException("more values than symbols in " + statement);
    }
    int length =
        tokens.stream()
            .mapToInt(token -> token.symbol() instanceof String text ? text.length() : 4)
            .sum();
    return new Equation(
        Formula.live(tokens.stream().map(Token::live).collect(joining())),
        text("", tokens, Token::symbol),
        known.isEmpty() || tokens.size() == 1
            ? Formula.text("")
            : text(length > LONG_STATEMENT ? "\n= " : " = ", tokens, Token::number));
  }

  /** This equation, but another where a condition holds. Only the one that applies is shown. */
  public Equation unless(Formula condition, Equation other) {
    return new Equation(
        Formula.either(condition, other.live, live),
        Formula.either(Formula.of("IFERROR({0},FALSE)", condition), other.symbols, symbols),
        Formula.either(condition, other.numbers, numbers));
  }

  /** This equation with words after its numbers. The parts are as for {@link Formula#join}. */
  public Equation remark(Object... parts) {
    return new Equation(live, symbols, Formula.join(numbers, Formula.join(parts)));
  }

  /** The same text, for a formula that also caps, rounds or withholds this equation's value. */
  public Equation giving(Formula value) {
    return new Equation(value, symbols, numbers);
  }

  /** The text for the cell that holds the result: symbols, and numbers once there is a result. */
  public Formula shown(Slot result) {
    return Formula.join(symbols, numbers.when(Formula.of("ISNUMBER({0})", result)));
  }

  /** A number as text for a live sentence. A cell keeps the decimals of its format. */
  public static Formula show(Object value) {
    if (value instanceof Slot slot) {
      String format = slot.cell().style.getDataFormatString();
      Matcher fixed = Pattern.compile("0(?:\\.(0+))?(;|$)").matcher(format);
      if (fixed.find()) {
        return show(slot, fixed.group(1) == null ? 0 : fixed.group(1).length());
      }
    }
    Formula part = Formula.part(value);
    return part.constant().isPresent()
        ? Formula.live(part.source())
        : Formula.of("ROUND({0},{1})", part, USUAL_DECIMALS);
  }

  /** A number as text with so many decimals. Unlike TEXT, FIXED works in every locale. */
  public static Formula show(Object value, int decimals) {
    return Formula.of("FIXED({0},{1},TRUE)", value, decimals);
  }

  private static Formula showSigned(Object value) {
    return Formula.of("IF({0}<0,'('&{1}&')',{1})", value, show(value));
  }

  private static Token constant(Object value) {
    Object shown =
        value instanceof Number number && number.doubleValue() == number.longValue()
            ? Long.toString(number.longValue())
            : value instanceof Slot ? show(value) : Formula.live(operand(value));
    return new Token(operand(value), shown, shown);
  }

  private static String operand(Object value) {
    String source = Formula.part(value).source();
    return value instanceof Slot || source.matches("[\\d.]+") ? source : "(" + source + ")";
  }

  private static String operation(Matcher found, String statement) {
    return switch (found.group()) {
      case " " -> "";
      case "×" -> "*";
      case "²" -> "^2";
      case ";" -> ",";
      case "−", "-" ->
          MINUS_BEFORE_POWER
                  .matcher(statement)
                  .useTransparentBounds(true)
                  .useAnchoringBounds(false)
                  .region(found.start(), statement.length())
                  .lookingAt()
              ? "0-"
              : "-";
      default -> found.group().toUpperCase(Locale.ROOT);
    };
  }

  private static Formula text(String start, List<Token> tokens, Function<Token, Object> form) {
    List<Object> parts = new ArrayList<>(List.of(start));
    tokens.forEach(token -> parts.add(form.apply(token)));
    return Formula.join(parts.toArray());
  }
}
