package org.windkz.table;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 * The heading of a column.
 *
 * @param column counted from 0
 * @param unit the unit of length that it names
 * @param field what the column holds, if the heading is known
 * @param above the label over it and its neighbours, in the row above, or nothing
 */
public record Heading(
    int column, String text, Optional<LengthUnit> unit, Optional<Field> field, String above) {
  static final int LONGEST = 120;
  private static final Pattern ASIDE = Pattern.compile("[(\\[,]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern SCALE = Pattern.compile("x?10+s?|thousands?|hundreds?|nautical");
  private static final Set<String> OTHER_UNITS =
      Set.of(
          "mph", "ms", "mps", "fps", "kmh", "kph", "knots", "psf", "ksf", "pa", "kpa", "ft2", "m2",
          "sqft", "sqm");

  /**
   * Signs, and units of several words, each with the one word that stands for it. They are replaced
   * in this order, so that "k N/m2" becomes "k pa" and then "kpa".
   */
  private static final List<Map.Entry<Pattern, String>> SPELLINGS =
      List.of(
          spelling("[δ∆]", "d"),
          spelling("(?<![\\p{L}\\p{N})])['′’](?![\\p{L}\\p{N}])", " ft "),
          spelling("m/s(ec)?", "ms"),
          spelling("km/hr?", "kmh"),
          spelling("\\bft/s(ec)?\\b", "fps"),
          spelling("\\b(knot|kts?)\\b", "knots"),
          spelling("\\b(k?)n\\s*/\\s*(m ?\\^?2|sq\\.? ?m)\\b", "$1pa"),
          spelling("\\blb[fs]? ?/ ?(ft\\^?2|sq\\.? ?ft|sf)\\b", "psf"),
          spelling("\\bk(ilo)?[\\s.·-]*pa\\b", "kpa"),
          spelling("\\bk(ilo)?[\\s.·-]*psf\\b", "ksf"));

  private static Map.Entry<Pattern, String> spelling(String regex, String word) {
    return Map.entry(Pattern.compile(regex), word);
  }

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
  public static Heading of(int column, String text) {
    List<String> words = words(text);
    List<LengthUnit> units =
        IntStream.range(0, words.size())
            .filter(i -> !words.get(i).equals("in") || i == words.size() - 1)
            .boxed()
            .flatMap(i -> unitOf(words.get(i)).stream())
            .distinct()
            .toList();
    boolean scaled = words.stream().anyMatch(SCALE.asMatchPredicate());
    return new Heading(
        column,
        Words.trim(text),
        units.size() == 1 && !scaled ? Optional.of(units.get(0)) : Optional.empty(),
        Optional.empty(),
        "");
  }

  /** Whether the column holds this field. */
  public boolean is(Field other) {
    return field.filter(other::equals).isPresent();
  }

  /** That of its field. An unknown column is read as numbers. */
  Field.Kind kind() {
    return field.isPresent() ? field.get().kind() : Field.Kind.NUMBER;
  }

  /** The column's letter and its heading, for a message. */
  public String place() {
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
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
      plain = spelling.getKey().matcher(plain).replaceAll(spelling.getValue());
    }
    return Arrays.stream(BETWEEN_WORDS.split(plain, -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static Optional<LengthUnit> unitOf(String word) {
    return Vocabulary.LENGTH_UNITS.find(Value.of(word));
  }
}
