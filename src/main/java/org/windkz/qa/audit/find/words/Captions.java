package org.windkz.qa.audit.find.words;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.sheet.Evaluator;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.qa.audit.sheet.Spreadsheet;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.VelocityPressure;

/** The words that belong to a cell: on its left, at the head of its column, or in its name. */
public final class Captions {
  /**
   * A cell's words.
   *
   * @param quantity what they say that it holds
   * @param beside whether words on its own line say so, as in a form, and not a heading
   * @param words those on its own line, nearest first, and then its heading
   * @param titles those above its heading
   */
  public record Caption(
      Quantity quantity, boolean beside, List<String> words, List<String> titles) {
    /** Its words as one text. */
    public String text() {
      return String.join(" ", words);
    }

    public boolean says(Pattern pattern) {
      return words.stream().anyMatch(text -> pattern.matcher(text).find());
    }
  }

  private static final int REACH = 14;

  /** Captions that differ only in a number, as the marks of members do, are read once. */
  private static final Pattern NUMBER = Pattern.compile("(?<!V_?)[1-9]\\d*");

  private static final int LONGEST_SYMBOL = 5;
  private static final Pattern CASE = Pattern.compile("(?i)^case\\b");

  /** A member's mark or a verdict, of which a workbook may have thousands. */
  private static final Pattern MARK = Pattern.compile("[A-Z]{1,2}\\d+(-\\d+)?|OK|NG");

  private static final Set<Quantity> UNSOUGHT = Set.of(Quantity.NONE, Quantity.OTHER);

  /** The texts that may state something, row by row. */
  final Map<Ref, String> prose = new LinkedHashMap<>();

  public final Grid grid;
  private final Spreadsheet book;
  private final Evaluator evaluator;

  private final Map<Quantity, List<Ref>> captioned = new EnumMap<>(Quantity.class);
  private final Map<Ref, Ref> heads = new HashMap<>();
  private final Map<String, Quantity> quantities = new HashMap<>();
  private final Map<String, Optional<String>> letters = new HashMap<>();

  private final Map<Ref, Caption> captions = new HashMap<>();

  public Captions(Spreadsheet book, Evaluator evaluator) {
    this.book = book;
    this.evaluator = evaluator;
    Set<Integer> sheets = new HashSet<>();
    grid = new Grid(book);
    grid.texts.forEach(
        (cell, text) -> {
          boolean speaks = !MARK.matcher(text).matches();
          if (speaks) {
            prose.put(cell, text);
          }
          if (!sheets.contains(cell.sheet())
              && ((speaks && letter(text).isPresent())
                  || !UNSOUGHT.contains(named(List.of(text))))) {
            sheets.add(cell.sheet());
          }
        });
    book.named().forEach(cell -> sheets.add(cell.sheet()));
    // Captions are read only on the sheets that name something that the audit looks for.
    List<Ref> ofWind = book.cells().stream().filter(cell -> sheets.contains(cell.sheet())).toList();
    for (Ref cell : ofWind) {
      Ref above = grid.filled(cell.moved(-1, 0)) ? cell.moved(-1, 0) : cell.moved(-2, 0);
      Ref head = grid.isWords(above) ? book.anchor(above) : heads.get(book.anchor(above));
      if (head != null) {
        heads.put(cell, head);
      }
    }
    for (Ref cell : ofWind) {
      if (grid.isValue(cell) || !Double.isNaN(Wording.length(grid.text(cell)))) {
        captioned.computeIfAbsent(quantity(cell), key -> new ArrayList<>()).add(cell);
      }
    }
  }

  private Optional<String> letter(String text) {
    return letters.computeIfAbsent(text, Wording::letter);
  }

  /**
   * Of some statements, those on a cell's line of a table, nearest first. A form has no such rows.
   */
  <T> List<Statement<T>> inLine(Ref cell, Map<Ref, Statement<T>> statements) {
    Stream<Ref> row =
        Stream.of(-1, 1)
            .filter(way -> !of(cell).beside())
            .flatMap(way -> grid.line(cell, 0, way).stream());
    List<Statement<T>> found = among(row, statements, Weight.ROW);
    if (!found.isEmpty() || !grid.isInRow(cell)) {
      return found;
    }
    // The head of the column counts, however far up it is.
    Stream<Ref> above =
        Stream.concat(grid.line(cell, -1, 0).stream(), Stream.ofNullable(heads.get(cell)));
    return among(above, statements, Weight.COLUMN);
  }

  private static <T> List<Statement<T>> among(
      Stream<Ref> cells, Map<Ref, Statement<T>> statements, Weight weight) {
    return cells
        .map(statements::get)
        .filter(each -> each != null && each.weight() == weight)
        .toList();
  }

  /** Whether a cell is one of a column of values under one heading. */
  public boolean isInColumn(Ref cell) {
    return !of(cell).beside()
        && (quantity(cell) != Quantity.NONE || grid.isValue(grid.next(cell, 0, -1)))
        && (grid.isValue(cell.moved(1, 0)) || grid.isValue(cell.moved(-1, 0)));
  }

  public Quantity quantity(Ref cell) {
    return of(cell).quantity();
  }

  public Caption of(Ref cell) {
    Caption known = captions.get(cell);
    if (known == null) {
      known = read(cell);
      captions.put(cell, known);
    }
    return known;
  }

  private Caption read(Ref cell) {
    List<String> words = new ArrayList<>();
    Ref left = cell.moved(0, -1);
    for (;
        left.column() >= Math.max(0, cell.column() - REACH) && !grid.isValue(left);
        left = left.moved(0, -1)) {
      if (grid.filled(left) && !words.contains(grid.text(left))) {
        words.add(grid.text(left));
        if (grid.text(left).length() == 1 && letter(grid.text(left)).isPresent()) {
          break;
        }
      }
    }
    boolean continues = grid.isValue(left) && left.equals(cell.moved(0, -1));
    String name = book.definedName(cell);
    Quantity own = named(words.stream().filter(text -> text.length() <= LONGEST_SYMBOL).toList());
    own = own == Quantity.NONE ? named(words) : own;
    own =
        own == Quantity.NONE && !name.isEmpty()
            ? named(List.of(name, name.replace('_', ' ')))
            : own;
    List<String> heading = heading(cell);
    Quantity headed = headed(heading);
    // In a table, the heading says what a value is, and a row's label only where it applies.
    boolean inTable =
        headed == Quantity.KZ
            && (own == Quantity.EXPOSURE || own == Quantity.HEIGHT)
            && evaluator.number(cell) <= VelocityPressure.KZ.most()
            && requireNonNull(heads.get(cell)).column() == cell.column();
    if (own != Quantity.NONE && !inTable) {
      heading.stream()
          .limit(1)
          .filter(text -> grid.isValue(grid.next(cell, 0, 1)))
          .forEach(words::add);
      return new Caption(own, true, words, List.of());
    }
    Ref before = book.anchor(left);
    if (continues
        && of(before).beside()
        && (headed == Quantity.NONE || heading.equals(heading(before)))) {
      // One label serves a row of values, as where each case has a column.
      heading.stream().limit(1).filter(text -> headed == Quantity.NONE).forEach(words::add);
      words.addAll(label(before));
      return new Caption(of(before).quantity(), true, words, List.of());
    }
    heading.stream().limit(1).forEach(words::add);
    return new Caption(headed, false, words, heading.stream().skip(1).toList());
  }

  /** The words on the left of the first value of a row. */
  private List<String> label(Ref cell) {
    List<String> heading = heading(cell);
    return of(cell).words().stream().filter(text -> !heading.contains(text)).toList();
  }

  private Quantity named(List<String> words) {
    for (String text : words) {
      Quantity quantity =
          quantities.computeIfAbsent(NUMBER.matcher(text).replaceAll("1"), Quantity::of);
      if (quantity != Quantity.NONE) {
        return quantity;
      }
    }
    return Quantity.NONE;
  }

  /** Columns that are headed only by an exposure or a case are Kz if a title above says so. */
  private Quantity headed(List<String> heading) {
    if (heading.isEmpty()) {
      return Quantity.NONE;
    }
    String first = heading.get(0);
    Quantity named = named(List.of(first));
    boolean oneExposure =
        letter(first).isPresent()
            || (named == Quantity.EXPOSURE && Wording.namedLetter(first).isPresent());
    if (oneExposure || CASE.matcher(first).find()) {
      return heading.stream().anyMatch(text -> named(List.of(text)) == Quantity.KZ)
          ? Quantity.KZ
          : Quantity.NONE;
    }
    return named;
  }

  /** The heading of a cell's column, and the titles above that, which may begin further left. */
  private List<String> heading(Ref cell) {
    Ref head = heads.get(cell);
    if (head == null) {
      return List.of();
    }
    if (!grid.text(cell).isEmpty()) {
      // In a column of letters, the heading is the first text that is none.
      while (letter(grid.text(head)).isPresent() && heads.containsKey(head)) {
        head = requireNonNull(heads.get(head));
      }
    }
    return grid.titled(head);
  }

  /** The words that may give a cell's unit: on its right, in its format, and its captions. */
  public List<String> unitWords(Ref cell) {
    String right =
        evaluator.value(grid.next(cell, 0, 1)) instanceof Value.Text text
            ? Words.trim(text.value())
            : "";
    String format = book.numberFormat(cell).replace("\\", "");
    List<String> words =
        new ArrayList<>(List.of(grid.text(cell), right.length() <= 10 ? right : ""));
    words.add(format.matches(".*(\"| ft$| m$).*") ? format : "");
    words.addAll(of(cell).words().stream().limit(of(cell).beside() ? 4 : 2).toList());
    heading(cell).stream().limit(1).forEach(words::add);
    return words;
  }

  /** The unit of length that is written beside a cell. */
  public Optional<LengthUnit> unit(Ref cell) {
    return unitWords(cell).stream().flatMap(text -> Wording.unit(text).stream()).findFirst();
  }

  /** The number in a cell, also where it is typed as text; or NaN. */
  public double length(Ref cell) {
    return evaluator.value(cell) instanceof Value.Text text
        ? Wording.length(Words.trim(text.value()))
        : evaluator.number(cell);
  }

  /** The cells whose caption names a quantity, and that hold no words. */
  public List<Ref> captioned(Quantity quantity) {
    return captioned.getOrDefault(quantity, List.of());
  }
}
