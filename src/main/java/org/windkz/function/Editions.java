package org.windkz.function;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.windkz.wind.Edition;

/**
 * Reads an edition of ASCE 7. A spreadsheet turns a typed 7-10 into a date (10 July, 7 October or
 * July 2010, by locale), so those dates are read back, as serial numbers and as text.
 */
public final class Editions {
  /** The serial number of 1 January 2000, the first date that is read as an edition. */
  public static final int FIRST_SERIAL = 36526;

  /** The serial number of 31 December 2099, the last. */
  public static final int LAST_SERIAL = 73050;

  public static final Words<Edition> NAMES = names();

  private static final String EXPECTED = "an edition: \"7-05\", \"7-10\", \"7-16\" or \"7-22\"";
  private static final int SEVEN = 7;

  /** A day, a month, or a year of this century. */
  private static final String DATE_PART = "(\\d\\d?|20\\d\\d)";

  private Editions() {}

  private static Words<Edition> names() {
    Words<Edition> words = new Words<>(EXPECTED);
    for (Edition edition : Edition.values()) {
      for (String prefix : List.of("", "ASCE", "ASCE/SEI")) {
        words.with(
            edition,
            prefix + edition.label(),
            prefix + edition.year(),
            prefix + "7-" + edition.year());
      }
    }
    return words;
  }

  /** The edition, or a refusal that lists the choices. */
  public static Edition read(String name, Value value) {
    return find(value)
        .orElseThrow(
            () ->
                Refusal.of(
                    name,
                    value,
                    EXPECTED
                        + (isSubtraction(value) ? " (in quotes, or it is a subtraction)" : "")));
  }

  private static boolean isSubtraction(Value value) {
    return Arrays.stream(Edition.values())
        .anyMatch(edition -> value.equals(Value.of(SEVEN - edition.year() % 100)));
  }

  /** The edition, if the value names one. */
  public static Optional<Edition> find(Value value) {
    if (value instanceof Value.Num number) {
      return ofNumber(number.value());
    }
    return NAMES
        .find(value)
        .or(() -> value instanceof Value.Text text ? ofDateText(text.value()) : Optional.empty());
  }

  private static Optional<Edition> ofNumber(double number) {
    if (number != Math.rint(number)) {
      return Optional.empty();
    }
    if (number < FIRST_SERIAL || number > LAST_SERIAL) {
      return ofYear((int) number);
    }
    LocalDate date = LocalDate.of(2000, 1, 1).plusDays((long) number - FIRST_SERIAL);
    return ofDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  private static Optional<Edition> ofYear(int year) {
    return Arrays.stream(Edition.values()).filter(edition -> edition.year() == year).findFirst();
  }

  private static Optional<Edition> ofDate(int year, int month, int day) {
    if (month == SEVEN) {
      return ofYear(day == 1 ? year : 2000 + day);
    }
    return day == SEVEN && month <= 12 ? ofYear(2000 + month) : Optional.empty();
  }

  /** A date as a saved CSV holds it: 10-Jul, Jul-16, 7-Oct, 7/16/2026 or 2026-07-16. */
  private static Optional<Edition> ofDateText(String text) {
    String lower = Words.trim(text).toLowerCase(Locale.ROOT);
    String digits = withMonthAsNumber(lower);
    boolean namedMonth = !digits.equals(lower);
    if (!digits.matches(DATE_PART + "([-/. ]{1,2}" + DATE_PART + "){1,2}")) {
      return Optional.empty();
    }
    int[] parts = Arrays.stream(digits.split("\\D+", -1)).mapToInt(Integer::parseInt).toArray();
    if (parts.length == 2) {
      if (!namedMonth) {
        return Optional.empty();
      }
      int other = parts[0] == SEVEN ? parts[1] : parts[0];
      return parts[0] == SEVEN || parts[1] == SEVEN
          ? ofYear(other < 100 ? 2000 + other : other)
          : Optional.empty();
    }
    if (parts[0] >= 2000) {
      return ofDate(parts[0], parts[1], parts[2]);
    }
    int year = parts[2] < 100 ? 2000 + parts[2] : parts[2];
    return ofDate(year, parts[0], parts[1]).or(() -> ofDate(year, parts[1], parts[0]));
  }

  /** A date names one month at most, and as a whole word: "20Oct" is not the year 2010. */
  private static String withMonthAsNumber(String text) {
    return Pattern.compile("\\b(?:(jul[iy]?)|(o[ck]t(?:ober)?)|ma[iy])\\b")
        .matcher(text)
        .replaceFirst(month -> month.group(1) != null ? "7" : month.group(2) != null ? "10" : "5");
  }
}
