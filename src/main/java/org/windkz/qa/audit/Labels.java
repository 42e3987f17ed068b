package org.windkz.qa.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.host.poi.PoiValues;
import org.windkz.qa.Standard;
import org.windkz.wind.Exposure;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;

/** What the words around a cell say about it. */
final class Labels {
  private static final Pattern KZ =
      Pattern.compile(
          "(?i)^K_?[zh]\\b(?!\\s*[*×·x/-]|\\s+K_?(zt|d|e)\\b)|(?<![*×·/]\\s?)\\bK_?[zh]\\W*$");
  private static final Pattern FEET = Pattern.compile("(?i)\\b(ft|feet)\\b");
  private static final Pattern METRES = Pattern.compile("\\b(m|(?i:metres|meters))\\b(?![/²^])");
  private static final Pattern LETTER =
      Pattern.compile(
          "(?:^|(?i:exp(?:osure|\\.)?(?: category)?|Kz)[ ,:=(]*)([BCD])(?:\\)?$|(?<=.{2})\\b)");
  private static final Pattern EDITION =
      Pattern.compile("(?i)(?:\\b|(?<=ASCE))7[-–](?:20)?(05|10|16|22)\\b");
  private static final Pattern SMALL_UNIT =
      Pattern.compile("(?i)(?:^|[(\\[]|, ?|\\bin )(mm|cm|in)(?:ch(?:es)?|\\.)?[)\\]]?$");
  private static final int REACH = 12;

  private final Graph graph;
  private final Map<String, Pattern> patterns = new HashMap<>();
  private final Map<Ref, String> headings = new HashMap<>();
  private final Map<Ref, Ref> headers = new HashMap<>();
  private final Map<Integer, Map<Standard, Ref>> claims = new HashMap<>();
  private final Map<Integer, List<Ref>> exposures = new HashMap<>();

  Labels(Graph graph) {
    this.graph = graph;
    String heading = "";
    Ref last = new Ref(-1, 0, 0);
    Ref header = null;
    for (Ref cell : graph.cells.keySet()) {
      if (cell.sheet() != last.sheet()
          || cell.column() != last.column()
          || cell.row() > last.row() + 2) {
        heading = "";
        header = null;
      }
      last = cell;
      headings.put(cell, heading);
      if (header != null) {
        headers.put(cell, header);
      }
      String text = text(cell);
      if (!text.isEmpty()) {
        header = isHeader(cell, 0, 1) ? cell : header;
        // A row of units under the headings belongs to them.
        heading = text.matches("[(\\[]?(ft\\.?|m|-)[)\\]]?") ? heading + " " + text : text;
        standards(text)
            .forEach(
                each ->
                    claims
                        .computeIfAbsent(cell.sheet(), key -> new EnumMap<>(Standard.class))
                        .putIfAbsent(each, cell));
        if (letter(cell).isPresent()
            && !isHeader(cell, 0, 1)
            && !isHeader(cell, 1, 0)
            && says(cell, "exp(osure|\\.)?( cat\\w*)?\\W*$")
            && !left(cell).isEmpty()) {
          exposures.computeIfAbsent(cell.sheet(), key -> new ArrayList<>()).add(cell);
        }
      }
    }
  }

  String text(Ref cell) {
    return PoiValues.stored(graph.cells.get(cell)) instanceof Value.Text text
        ? Words.trim(text.value().substring(0, Math.min(500, text.value().length())))
        : "";
  }

  private List<String> left(Ref cell) {
    List<String> words = new ArrayList<>();
    for (int i = 1; i <= Math.min(REACH, cell.column()) && words.size() < 2; i++) {
      Ref each = cell.moved(0, -i);
      if (!text(each).isEmpty()) {
        words.add(text(each));
      } else if (graph.cells.containsKey(each)) {
        break;
      }
    }
    return words;
  }

  /** The captions on a cell's left, and its column's heading. */
  private List<String> around(Ref cell) {
    List<String> words = left(cell);
    String heading = headings.getOrDefault(cell, "");
    if (heading.length() > (words.isEmpty() ? 0 : 1)
        && heading.length() <= (words.isEmpty() ? 60 : 10)) {
      words.add(heading);
    }
    return words;
  }

  boolean says(Ref cell, String pattern) {
    Pattern wanted =
        patterns.computeIfAbsent(pattern, key -> Pattern.compile(key, Pattern.CASE_INSENSITIVE));
    return around(cell).stream().anyMatch(text -> wanted.matcher(text).find());
  }

  boolean isHeight(Ref cell) {
    return says(cell, "^[zh]\\b|height|elev");
  }

  boolean isKz(Ref cell) {
    return around(cell).stream().anyMatch(text -> KZ.matcher(text).find());
  }

  /** The unit written beside a height, if only one is. */
  Optional<Units> units(Ref cell) {
    String right = text(cell.moved(0, 1));
    Cell styled = graph.cells.get(cell);
    String format =
        styled == null ? "" : String.valueOf(styled.getCellStyle().getDataFormatString());
    String all =
        String.join(" ", around(cell))
            + " "
            + (right.length() <= 8 ? right : "")
            + " "
            + (format.contains("\"") ? format : "");
    return unitsIn(all).or(() -> unitsIn(all + " " + headings.getOrDefault(cell, "")));
  }

  private static Optional<Units> unitsIn(String text) {
    boolean feet = FEET.matcher(text).find();
    return feet == METRES.matcher(text).find()
        ? Optional.empty()
        : Optional.of(feet ? Units.FEET : Units.METRES);
  }

  /** The unit written beside a height, if that is mm, cm or inches. */
  Optional<LengthUnit> smallUnit(Ref cell) {
    return Stream.concat(around(cell).stream().limit(1), Stream.of(text(cell.moved(0, 1))))
        .flatMap(text -> SMALL_UNIT.matcher(text).results())
        .flatMap(
            match ->
                Stream.of(LengthUnit.values())
                    .filter(unit -> unit.symbol().equalsIgnoreCase(match.group(1))))
        .findFirst()
        .filter(unit -> units(cell).isEmpty());
  }

  /** The exposure that a Kz cell's own caption names. */
  Optional<Exposure> exposure(Ref cell) {
    List<Exposure> named =
        around(cell).stream()
            .flatMap(text -> LETTER.matcher(text).results())
            .map(match -> Exposure.valueOf(match.group(1)))
            .distinct()
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : header(cell);
  }

  /** The letter that heads a cell's column or row, in a table with one for each exposure. */
  private Optional<Exposure> header(Ref cell) {
    Ref top = headers.get(cell);
    if (top != null && hasTwin(cell, 0, 1)) {
      return letter(top);
    }
    Ref side = cell.moved(0, -1);
    while (graph.cells.containsKey(side) && text(side).isEmpty()) {
      side = side.moved(0, -1);
    }
    return isHeader(side, 1, 0) && hasTwin(cell, 1, 0) ? letter(side) : Optional.empty();
  }

  /** Whether a cell holds one of a run of different letters. */
  private boolean isHeader(Ref cell, int rows, int columns) {
    return letter(cell).isPresent()
        && Stream.of(cell.moved(rows, columns), cell.moved(-rows, -columns))
            .map(this::letter)
            .anyMatch(other -> other.isPresent() && !other.equals(letter(cell)));
  }

  private boolean hasTwin(Ref cell, int rows, int columns) {
    return Stream.of(cell.moved(rows, columns), cell.moved(-rows, -columns))
        .anyMatch(
            other ->
                graph.is(other, Trait.POWER) || (graph.reaches(other, Trait.POWER) && isKz(other)));
  }

  /** The exposure that a cell holds as a bare letter. */
  Optional<Exposure> letter(Ref cell) {
    return asLetter(text(cell));
  }

  static Optional<Exposure> asLetter(String text) {
    return Stream.of(Exposure.values())
        .filter(each -> each.name().equalsIgnoreCase(text))
        .findFirst();
  }

  /** The cell captioned "Exposure", where a sheet has just one. */
  Optional<Ref> statedExposure(int sheet) {
    return Optional.ofNullable(exposures.get(sheet))
        .filter(all -> all.size() == 1)
        .map(all -> all.get(0));
  }

  /**
   * The standards named on the first of some cells' sheets to name any, each with the first cell
   * that does. Failing that, the one that the rest of the workbook names, if it names only one.
   */
  Map<Standard, Ref> claims(Ref... cells) {
    return Stream.of(cells)
        .flatMap(cell -> Stream.ofNullable(claims.get(cell.sheet())))
        .findFirst()
        .orElseGet(this::soleClaim);
  }

  private Map<Standard, Ref> soleClaim() {
    Map<Standard, Ref> anywhere = new EnumMap<>(Standard.class);
    claims.values().forEach(each -> each.forEach(anywhere::putIfAbsent));
    return anywhere.size() == 1 ? anywhere : Map.of();
  }

  static Set<Standard> standards(String text) {
    Set<Standard> named = EnumSet.noneOf(Standard.class);
    EDITION
        .matcher(text)
        .results()
        .forEach(match -> named.add(Standard.valueOf("ASCE_7_" + match.group(1))));
    String upper = text.toUpperCase(Locale.ROOT);
    boolean lrfdLts = upper.matches("(?s).*LRFD[ -]?LTS.*");
    if (lrfdLts) {
      named.add(Standard.LRFDLTS);
    }
    if (upper.matches("(?s).*(?<!LRFD[ -])\\bLTS\\b.*")) {
      named.add(Standard.LTS);
    }
    if (upper.contains("AASHTO") && upper.contains("BRIDGE") && !upper.contains("SIGN BRIDGE")) {
      named.add(Standard.BRIDGE);
    }
    return named;
  }
}
