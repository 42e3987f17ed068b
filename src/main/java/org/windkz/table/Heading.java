package org.windkz.table;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.function.Words;
import org.windkz.wind.LengthUnit;

/**
 * The heading of a column that was recognised.
 *
 * @param column counted from 0
 * @param unit the unit of length that it names
 */
public record Heading(int column, String text, Optional<LengthUnit> unit) {
  private static final int LONGEST = 120;
  private static final Pattern ASIDE = Pattern.compile("[(\\[,]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Set<String> OTHER_UNITS =
      Set.of("mph", "ms", "mps", "psf", "pa", "kpa", "ft2", "m2", "sqft", "sqm", "kmh", "kph");

  /** A name without case, spaces or punctuation. */
  private static String key(String name) {
    return String.join("", words(name));
  }

  /**
   * The keys that a heading may stand for: whole, without its unit, without what is in brackets, or
   * in another order.
   */
  static List<String> readings(String text) {
    if (text.length() > LONGEST) {
      return List.of();
    }
    List<String> words = words(text);
    List<String> bare =
        words.stream()
            .filter(
                word -> !word.equals("in") && unitOf(word).isEmpty() && !OTHER_UNITS.contains(word))
            .toList();
    return List.of(
        String.join("", words),
        String.join("", bare),
        key(ASIDE.split(text, 2)[0]),
        anyOrder(bare));
  }

  /** The keys of a field's name. */
  static List<String> keys(String name) {
    return List.of(key(name), anyOrder(words(name)));
  }

  private static String anyOrder(List<String> words) {
    return words.stream().sorted().collect(joining(" "));
  }

  /** A heading, with its unit if it names exactly one, and no scale such as "1000 ft". */
  static Heading of(int column, String text) {
    List<String> words = words(text);
    List<LengthUnit> units =
        IntStream.range(0, words.size())
            .filter(i -> !words.get(i).equals("in") || i == words.size() - 1)
            .boxed()
            .flatMap(i -> unitOf(words.get(i)).stream())
            .distinct()
            .toList();
    boolean scaled =
        words.stream().anyMatch(word -> word.matches("x?10+s?|thousands?|hundreds?|nautical"));
    return new Heading(
        column,
        Words.trim(text),
        units.size() == 1 && !scaled ? Optional.of(units.get(0)) : Optional.empty());
  }

  /** The column's letter and its heading, for a message. */
  String place() {
    return CellReference.convertNumToColString(column) + " (" + Words.brief(text) + ")";
  }

  /** The words of the heading, in lower case. */
  public List<String> words() {
    return words(text);
  }

  /**
   * The unit of speed, pressure or area that the heading names, in lower case and without signs.
   */
  public Optional<String> otherUnit() {
    return words().stream().filter(OTHER_UNITS::contains).findFirst();
  }

  /** Whether a cell holds a unit and nothing else, as in a row of units under the headings. */
  static boolean isUnit(String text) {
    String key = key(text);
    return unitOf(key).isPresent() || OTHER_UNITS.contains(key);
  }

  private static List<String> words(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace("δ", "d")
            .replace("∆", "d")
            .replace("m/s", "ms")
            .replace("km/h", "kmh");
    return Arrays.stream(BETWEEN_WORDS.split(plain, -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static Optional<LengthUnit> unitOf(String word) {
    return Vocabulary.LENGTH_UNITS.find(Value.of(word));
  }
}
