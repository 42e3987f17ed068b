package org.windkz.function;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windkz.wind.Length;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.OutOfRangeException;
import org.windkz.wind.Units;

/** Reads numbers and lengths from cells, such as 66, "1,500 ft", "0.6 km" and "25'-6"". */
public final class Lengths {
  private static final int LONGEST_TEXT = 100;

  /** Small enough to stay finite in any unit. */
  private static final double LARGEST = 1e300;

  private static final String EXPECTED = "a number, or a length such as \"1500 ft\"";

  /** Compiled on first use, as most calls have plain numbers. */
  private static final class Syntax {
    static final Pattern QUANTITY =
        Pattern.compile("([+-]?(?:\\d[\\d,]*\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\h*(.*)");
    static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+");
    static final Pattern FEET_AND_INCHES =
        Pattern.compile(
            "(?i)(\\d+)\\h*(?:'|ft\\.?(?!\\d+$))\\h*-?\\h*(\\d+(?:\\.\\d+)?)(?:\\h+(\\d+)/(\\d+))?\\h*(?:\"|''|in\\.?)?");
  }

  /** A number as it was written, with its unit if it had one. */
  public record Written(double number, Optional<LengthUnit> unit) {
    /** The length in a unit; a number without a unit is taken to be in it already. */
    public double in(LengthUnit target) {
      return unit.isPresent() ? new Length(number, unit.get()).in(target) : number;
    }
  }

  private Lengths() {}

  /** A plain number. Text that is one will do, as it does in a spreadsheet's own functions. */
  public static double number(String name, Value value) {
    return find(name, value)
        .filter(written -> written.unit().isEmpty())
        .orElseThrow(() -> Refusal.of(name, value, "a number"))
        .number();
  }

  /** A height or a z0, in the system's feet or metres. */
  public static double height(String name, Value value, Units units) {
    return value instanceof Value.Num number
        ? number.value()
        : read(name, value).in(units.height());
  }

  /** A distance along the wind. Without a unit it is miles or km, and at most 200. */
  public static Length distance(String name, Value value, Units units) {
    Written written = read(name, value);
    return written.unit().isPresent()
        ? new Length(written.number(), written.unit().get())
        : units.bareDistance(name, written.number());
  }

  /** A number or a length. */
  public static Written read(String name, Value value) {
    return find(name, value).orElseThrow(() -> Refusal.of(name, value, EXPECTED));
  }

  /**
   * A number or a length, or empty if the value is neither. Text that reads two ways is refused.
   */
  public static Optional<Written> find(String name, Value value) {
    if (value instanceof Value.Num number) {
      return Optional.of(new Written(number.value(), Optional.empty()));
    }
    if (!(value instanceof Value.Text text) || text.value().length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    String plain = straighten(Words.trim(text.value()));
    Matcher feet = Syntax.FEET_AND_INCHES.matcher(plain);
    if (feet.matches()) {
      return feetAndInches(feet);
    }
    Matcher quantity = Syntax.QUANTITY.matcher(plain);
    if (!quantity.matches()) {
      return Optional.empty();
    }
    Optional<LengthUnit> unit = Vocabulary.LENGTH_UNITS.find(Value.of(quantity.group(2)));
    if (unit.isEmpty() && !quantity.group(2).isEmpty()) {
      return Optional.empty();
    }
    return withoutCommas(name, value, quantity.group(1), unit)
        .map(digits -> new Written(parse(name, value, digits), unit));
  }

  private static double parse(String name, Value value, String digits) {
    double number = Double.parseDouble(digits);
    if (Math.abs(number) > LARGEST) {
      throw new OutOfRangeException(name + " = " + value.quoted() + " is too large a number");
    }
    return number;
  }

  /** Undoes the curly quotes, primes and minus signs that word processors put in. */
  private static String straighten(String text) {
    return text.replace('\u2019', '\'')
        .replace('\u2032', '\'')
        .replace('\u201D', '"')
        .replace('\u2033', '"')
        .replace('\u2212', '-');
  }

  private static Optional<Written> feetAndInches(Matcher match) {
    double fraction =
        match.group(3) == null
            ? 0
            : Double.parseDouble(match.group(3)) / Double.parseDouble(match.group(4));
    double inches = Double.parseDouble(match.group(2)) + fraction;
    return inches < 12
        ? Optional.of(
            new Written(
                Double.parseDouble(match.group(1)) + inches / 12, Optional.of(LengthUnit.FOOT)))
        : Optional.empty();
  }

  /**
   * A comma before three digits groups thousands in feet and yards; elsewhere it may be a decimal
   * comma.
   */
  private static Optional<String> withoutCommas(
      String name, Value value, String digits, Optional<LengthUnit> unit) {
    if (digits.indexOf(',') < 0) {
      return Optional.of(digits);
    }
    boolean customary =
        unit.filter(each -> each == LengthUnit.FOOT || each == LengthUnit.YARD).isPresent();
    if (!customary && Syntax.ONE_GROUP.matcher(digits).matches()) {
      throw new Refusal(
          name
              + " = "
              + value.quoted()
              + " reads two ways; write "
              + digits.replace(",", "")
              + " or "
              + digits.replace(',', '.'));
    }
    if (Syntax.THOUSANDS.matcher(digits).matches()) {
      return Optional.of(digits.replace(",", ""));
    }
    return Syntax.DECIMAL_COMMA.matcher(digits).matches()
        ? Optional.of(digits.replace(',', '.'))
        : Optional.empty();
  }
}
