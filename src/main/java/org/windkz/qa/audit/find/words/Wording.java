package org.windkz.qa.audit.find.words;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windkz.qa.Standard;
import org.windkz.wind.Exposure;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/** Reads exposures, heights, units, standards and procedures out of a sheet's own words. */
public final class Wording {
  private static final Pattern LETTER =
      Pattern.compile(
          "(?s)^(?:(?i:cat(?:egory|\\.)? ?))?[\"']?([A-Da-d])[\"']?$|^([A-D])\\s*(?:[-–:(,/=]"
              + " ?\\w{2}|(?i:case) ?\\d).*|^[^()]{3,40}\\(([B-D])\\)$");
  private static final Pattern NAMED_EXPOSURE =
      Pattern.compile(
          "(?i:\\b(?:exp(?:o\\w*|\\.)?|exposición|terrain|roughness|K_?[zh])(?:["
              + " _]?(?:cat\\w*\\.?|class|type|is))?)[\\s,:=(\"'_–-]*([A-D])\\b(?! ?& ?C\\b)((?:,?"
              + " ?(?:,|/|&|and|or|to) ?[A-D]\\b)*)");
  private static final Pattern IN_SENTENCE =
      Pattern.compile(
          "(?i:\\bexposure (?:[a-z]+ ){0,6}(?:is|as|to|be|of|now)) ([B-D])\\b(?! ?[,/&] ?[A-D]\\b|"
              + " or| and| to)");
  private static final Pattern TICKED =
      Pattern.compile("(?:[☑☒✓✔●■]|[(\\[][xX][)\\]]) ?([B-D])\\b");
  private static final Map<Exposure, Pattern> TERRAIN =
      Map.of(
          Exposure.B, Pattern.compile("(?i)urban|wooded"),
          Exposure.C, Pattern.compile("(?i)^open(?! water| sea)|grassland"),
          Exposure.D, Pattern.compile("(?i)coast|water|\\bsea\\b|unobstructed"));
  private static final Pattern LEGEND =
      Pattern.compile("\\b(?:([0-4]) ?(?:[=:-]|for) ?([B-D])|([B-D]) ?[=:] ?([0-4]))\\b");
  private static final String NUMBER = "(\\d{1,5}(?:\\.\\d+)?)";
  private static final Pattern LENGTH =
      Pattern.compile(
          "^(?:[\\d.]+ ?(?:[-–]|to) ?|(?:<=?|≤|up to) ?)?"
              + NUMBER
              + " ?(ft\\.?|feet|'|m)?(?:(?<=')[ -]*(\\d{1,2})\")?$");
  private static final Pattern AT_HEIGHT =
      Pattern.compile(
          "(?i)(?:\\bat|@|\\b[zh] ?=|K_?[zh] ?[(,]) ?"
              + NUMBER
              + " ?(ft|feet|'|m\\b)(?! floor| min)");
  private static final Pattern FEET = Pattern.compile("(?i)\\b(ft|feet|foot)\\b(?!/)|\\d'(?!\\w)");
  private static final Pattern METRES =
      Pattern.compile("(?<!/)\\b(m|(?i:metres?|meters?|metros))\\b(?![/²^])");
  private static final Map<Units, Pattern> SYSTEMS =
      Map.of(
          Units.FEET,
              Pattern.compile(FEET + "|\\b(mph|psf|imperial|english|customary|(?-i:US))\\b"),
          Units.METRES, Pattern.compile(METRES + "|\\b(m/s|k?Pa|kN|SI|(?i:metric))\\b"));
  private static final Pattern SMALL_UNIT =
      Pattern.compile("(?i)(?:^|[(\\[]|, ?|\\bin )(mm|cm|in)(?:ch(?:es)?|\\.)?[)\\]]?$");
  private static final Pattern EDITION =
      Pattern.compile(
          "(?i)(?:(?<![\\w./-])7 ?[-–‑] ?|(?:ASCE|SEI)[ _-]?7["
              + " _–-]*)(?:20)?(05|10|16|22)\\b(?!\\W+Commentary)");
  private static final Pattern BUILDING_CODE =
      Pattern.compile("\\bIBC[ -]?(20\\d\\d)\\b|\\b(20\\d\\d) IBC\\b");
  private static final Pattern NOT_COVERED =
      Pattern.compile(
          "\\b(?:ASCE(?:/SEI)?"
              + " ?7[-–](?:88|93|95|98|02)|BNBC|NSCP|NBCC?|UBC|SBC|CIRSOC|NSR-?\\d+|TIA[-"
              + " /]?(?:EIA-)?222|IS[ :-]?875|EN ?1991|(?i:Eurocode)|AS/NZS ?1170|BS ?6399|GB"
              + " ?50009|SANS ?10160|NBR ?6123)\\b");
  private static final Map<Procedure, Pattern> PROCEDURES =
      Map.of(
          Procedure.ENVELOPE,
              Pattern.compile(
                  "(?i)envelope (proc|meth)|\\benvelope\\W*$|low-rise"
                      + " (proc|meth)|\\bGC_?pf\\b|(fig\\.?|section|ch\\.|chapter) 28\\b"),
          Procedure.CLADDING, Pattern.compile("(?i)\\bC ?& ?C\\b|cladding"),
          Procedure.DIRECTIONAL,
              Pattern.compile("(?i)directional\\b|case ?2|(fig\\.?|section|ch\\.|chapter) 27\\b"));

  /** Words that make a mention a rule of the standard, and no statement about the job. */
  static final Pattern RULE =
      Pattern.compile(
          "(?i)\\b(if|when|where|unless|except|shall|not|no|only|than|needs?|would"
              + "|floor|min(imum)?|between|means|see|case)\\b");

  private Wording() {}

  /** The letter that a value stands for, as "C", "Exposure C" and "C - open terrain" do. */
  public static Optional<String> letter(String text) {
    Matcher match = LETTER.matcher(text);
    return text.length() <= 150 && match.matches()
        ? Stream.of(match.group(1), match.group(2), match.group(3))
            .filter(Objects::nonNull)
            .map(letter -> letter.toUpperCase(Locale.ROOT))
            .findFirst()
        : namedLetter(text)
            .filter(letter -> text.length() <= 50 && NAMED_EXPOSURE.matcher(text).lookingAt());
  }

  /** The one letter that a text names as an exposure. */
  static Optional<String> namedLetter(String text) {
    List<String> named =
        NAMED_EXPOSURE
            .matcher(text)
            .results()
            .map(match -> match.group(1) + match.group(2))
            .distinct()
            .toList();
    return sole(named).filter(letters -> letters.length() == 1);
  }

  /** The exposure that an input stands for, by its letter or in the standard's words. */
  public static Optional<Exposure> exposure(String text) {
    Optional<String> letter =
        sole(TICKED.matcher(text).results().map(match -> match.group(1)).toList())
            .or(() -> letter(text));
    return letter.isPresent() || text.length() > 50
        ? letter.flatMap(Wording::ofLetter)
        : sole(named(TERRAIN, text));
  }

  /** The one exposure that a text names by its letter. */
  static Optional<Exposure> namedExposure(String text) {
    return namedLetter(text).flatMap(Wording::ofLetter);
  }

  /** The same, also from a sentence such as "the exposure was changed from B to C". */
  static Optional<Exposure> mentionedExposure(String text) {
    Matcher sentence = IN_SENTENCE.matcher(text);
    return namedExposure(text)
        .or(() -> sentence.find() ? ofLetter(sentence.group(1)) : Optional.empty());
  }

  public static Optional<Exposure> ofLetter(String letter) {
    return Stream.of(Exposure.values())
        .filter(each -> each.name().equalsIgnoreCase(letter))
        .findFirst();
  }

  /** The number that stands for B, by a caption such as "1 = B, 2 = C, 3 = D". */
  public static Optional<Integer> indexOfB(String caption) {
    Matcher match = LEGEND.matcher(caption);
    if (!match.find()) {
      return Optional.empty();
    }
    boolean numberFirst = match.group(1) != null;
    int number = Integer.parseInt(match.group(numberFirst ? 1 : 4));
    return Optional.of(number - (match.group(numberFirst ? 2 : 3).charAt(0) - 'B'));
  }

  /** The number in a text such as "30", "30 ft" or "0-15", or NaN. */
  public static double length(String text) {
    Matcher match = LENGTH.matcher(text);
    return match.matches()
        ? Double.parseDouble(match.group(1))
            + Integer.parseInt(Objects.requireNonNullElse(match.group(3), "0")) / 12.0
        : Double.NaN;
  }

  /** The height in a caption such as "Kz at 30 ft", or in a row's label such as "0-15 ft". */
  static Optional<StatedHeight> height(String caption, StatedHeight.Kind kind) {
    Matcher at = AT_HEIGHT.matcher(caption);
    Matcher label = LENGTH.matcher(caption);
    Matcher match = at.find() ? at : label.matches() && label.group(2) != null ? label : null;
    if (match == null) {
      return Optional.empty();
    }
    LengthUnit unit = match.group(2).equals("m") ? LengthUnit.METRE : LengthUnit.FOOT;
    return Optional.of(
        new StatedHeight(Double.parseDouble(match.group(1)), Optional.of(unit), kind));
  }

  /** The unit of length that a text names, if it names one alone. */
  static Optional<LengthUnit> unit(String text) {
    boolean feet = FEET.matcher(text).find();
    if (feet != METRES.matcher(text).find()) {
      return Optional.of(feet ? LengthUnit.FOOT : LengthUnit.METRE);
    }
    Matcher small = SMALL_UNIT.matcher(text);
    String symbol = small.find() ? small.group(1) : "";
    return Stream.of(LengthUnit.values())
        .filter(unit -> unit.symbol().equalsIgnoreCase(symbol))
        .findFirst();
  }

  /** The systems whose lengths, speeds or pressures a text names. */
  static Set<Units> systems(String text) {
    return named(SYSTEMS, text);
  }

  public static Set<Standard> standards(String text) {
    Set<Standard> named = EnumSet.noneOf(Standard.class);
    EDITION
        .matcher(text)
        .results()
        .forEach(match -> named.add(Standard.valueOf("ASCE_7_" + match.group(1))));
    String upper = text.toUpperCase(Locale.ROOT);
    if (upper.contains("LTS") || upper.contains("AASHTO")) {
      if (upper.matches("(?s).*LRFD[ -]?LTS.*")) {
        named.add(Standard.LRFDLTS);
      }
      if (upper.matches("(?s).*(?<!LRFD[ -])\\bLTS\\b.*")) {
        named.add(Standard.LTS);
      }
      if (upper.contains("AASHTO") && upper.contains("BRIDGE") && !upper.contains("SIGN BRIDGE")) {
        named.add(Standard.BRIDGE);
      }
    }
    return named;
  }

  /** The edition of ASCE 7 to which the International Building Code in a text refers. */
  static Optional<Standard> adopted(String text) {
    Matcher match = BUILDING_CODE.matcher(text);
    int year = match.find() ? Integer.parseInt(match.group(match.group(1) == null ? 2 : 1)) : 0;
    List<Standard> editions =
        List.of(Standard.ASCE_7_05, Standard.ASCE_7_10, Standard.ASCE_7_16, Standard.ASCE_7_22);
    return year < 2006 || year > 2024
        ? Optional.empty()
        : Optional.of(editions.get((year - 2006) / 6));
  }

  /** A wind standard that windkz does not cover. */
  static Optional<String> notCovered(String text) {
    return NOT_COVERED.matcher(text).results().findFirst().map(MatchResult::group);
  }

  static Set<Procedure> procedures(String text) {
    return named(PROCEDURES, text);
  }

  private static <T> Set<T> named(Map<T, Pattern> vocabulary, String text) {
    Set<T> named = new HashSet<>(vocabulary.keySet());
    named.removeIf(each -> !requireNonNull(vocabulary.get(each)).matcher(text).find());
    return named;
  }

  /** The one thing in a collection; nothing if there are several. */
  public static <T> Optional<T> sole(Collection<T> all) {
    return all.size() == 1 ? all.stream().findFirst() : Optional.empty();
  }
}
