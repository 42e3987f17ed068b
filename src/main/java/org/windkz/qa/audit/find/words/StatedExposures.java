package org.windkz.qa.audit.find.words;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.qa.audit.sheet.Spreadsheet;
import org.windkz.wind.Exposure;

/** Everything that a workbook says of its exposure. */
public final class StatedExposures {
  private static final Pattern OF_EXPOSURE =
      Pattern.compile("(?i)^(?!.*(snow|concrete|fire)).*(\\bexpo?\\b|expos|terrain|roughness)");

  /** One sentence may give a rule, and the next what follows for this job. */
  private static final Pattern CLAUSE =
      Pattern.compile("(?<=\\p{Ll}{4}|\\bft)\\. (?=\\p{Lu})|\\b(?i:so|therefore|hence|thus)\\b");

  private static final Pattern TICK = Pattern.compile("(?i)\\[?[x✓✔☑☒●]]?|yes");
  private static final Pattern LONE_LETTER = Pattern.compile("\\b[B-D]\\b");
  private static final Pattern DENIAL = Pattern.compile("\\b[A-D] (does|is) not\\b");
  private static final Pattern CATEGORY = Pattern.compile("(?i)\\bcat(egory)?\\b");

  private final Spreadsheet book;
  private final Captions captions;
  private final Grid grid;
  private final List<Statement<Exposure>> ofJob = new ArrayList<>();
  private final Map<Ref, Statement<Exposure>> byCell = new HashMap<>();

  public StatedExposures(Spreadsheet book, Captions captions) {
    this.book = book;
    this.captions = captions;
    grid = captions.grid;
    Set<Integer> sheets = new HashSet<>();
    captions.prose.forEach(
        (cell, text) -> {
          read(cell, text);
          if (sheets.add(cell.sheet())) {
            mention(cell, cell.sheetName());
          }
        });
    captions.captioned(Quantity.EXPOSURE).forEach(this::readIndex);
    Map<Integer, Set<Exposure>> mentioned =
        ofJob.stream()
            .filter(StatedExposures::isBelowTitle)
            .collect(groupingBy(each -> each.cell().sheet(), mapping(Statement::value, toSet())));
    ofJob.replaceAll(
        each ->
            isBelowTitle(each) && mentioned.getOrDefault(each.cell().sheet(), Set.of()).size() > 1
                ? new Statement<>(each.value(), each.cell(), Weight.SECTION)
                : each);
    ofJob.forEach(each -> byCell.put(each.cell(), each));
    ofJob.removeIf(Statement::isLocal);
  }

  /** What is said of the whole job's exposure. */
  public List<Statement<Exposure>> ofJob() {
    return ofJob;
  }

  /** The exposure that a cell's own row, column or caption gives it. */
  public Optional<Statement<Exposure>> own(Ref cell) {
    Captions.Caption caption = captions.of(cell);
    boolean anyWords = caption.beside() || grid.isInRow(cell);
    Stream<Statement<Exposure>> captioned =
        Stream.concat(caption.words().stream(), caption.titles().stream())
            .limit(caption.quantity() == Quantity.NONE ? 1 : 4)
            .filter(text -> anyWords || Quantity.of(text) == Quantity.KZ)
            .flatMap(text -> Wording.namedExposure(text).stream())
            .map(each -> new Statement<>(each, cell, Weight.CAPTION));
    return Stream.concat(captions.inLine(cell, byCell).stream(), captioned).findFirst();
  }

  /** The number that stands for Exposure B in a cell, if the words beside it say. */
  public Optional<Integer> indexOfB(Ref cell) {
    return Wording.indexOfB(captions.of(cell).text() + " " + grid.text(grid.next(cell, 0, 1)));
  }

  private static boolean isBelowTitle(Statement<?> said) {
    return said.weight() == Weight.MENTION && said.cell().row() >= Statement.TITLE_ROWS;
  }

  private void read(Ref cell, String text) {
    Optional<Exposure> value = Wording.exposure(text);
    if (value.isPresent()
        && (isLetter(cell) || isCaptionedExposure(cell))
        && !DENIAL.matcher(text).find()) {
      weight(cell, text).ifPresent(weight -> ofJob.add(new Statement<>(value.get(), cell, weight)));
    } else if (!grid.isValue(grid.next(cell, 0, 1))) {
      mention(
          cell,
          CLAUSE
              .splitAsStream(text)
              .filter(Wording.RULE.asPredicate().negate())
              .collect(joining(". ")));
      if (!Wording.RULE.matcher(text).find()) {
        hint(cell, text);
      }
    }
  }

  /** An input that cannot be read may mean any letter in it. */
  private void hint(Ref cell, String text) {
    List<String> letters = LONE_LETTER.matcher(text).results().map(MatchResult::group).toList();
    if (!letters.isEmpty()
        && captions.of(cell).beside()
        && captions.quantity(cell) == Quantity.EXPOSURE) {
      letters.forEach(
          each -> ofJob.add(new Statement<>(Exposure.valueOf(each), cell, Weight.HINT)));
    }
  }

  private void mention(Ref cell, String text) {
    Wording.mentionedExposure(text)
        .ifPresent(each -> ofJob.add(new Statement<>(each, cell, Weight.MENTION)));
  }

  /** What a cell that holds an exposure speaks of; nothing if it is a site class or the like. */
  private Optional<Weight> weight(Ref cell, String text) {
    Captions.Caption caption = captions.of(cell);
    boolean captioned = isCaptionedExposure(cell);
    boolean named = Wording.namedLetter(text).isPresent();
    Ref left = grid.next(cell, 0, -1);
    Optional<Ref> ticked = ticked(cell);
    if (ticked.isPresent() && caption.quantity() != Quantity.OTHER) {
      return ticked.filter(cell::equals).map(own -> Weight.INPUT);
    }
    // Of an input's several columns, the first is the job's, though the formulas read another.
    Ref right = grid.next(cell, 0, 1);
    if (captioned
        && caption.beside()
        && !isLetter(left)
        && book.users(cell).isEmpty()
        && isLetter(right)
        && book.namedAlone().contains(right)
        && !book.isFormula(right)) {
      return Optional.of(Weight.MENTION);
    }
    if (headsValues(cell)
        && (Quantity.of(text) == Quantity.KZ
            || Stream.of(left, right).anyMatch(each -> isLetter(each) && headsValues(each)))) {
      return Optional.of(Weight.COLUMN);
    }
    boolean listed =
        Stream.of(-1, 1)
            .map(way -> grid.next(cell, way, 0))
            .anyMatch(
                each ->
                    Wording.exposure(grid.text(each)).isPresent()
                        && captions.quantity(each) != Quantity.OTHER
                        && !captions.of(each).beside());
    boolean inForm =
        captioned
            && caption.beside()
            && caption.words().stream().noneMatch(each -> Wording.exposure(each).isPresent());
    if (listed && !captioned && !named && countsOff(cell)) {
      return Optional.of(Weight.HINT);
    }
    if ((listed && !inForm) || Quantity.of(text) == Quantity.KZ) {
      return Optional.of(Weight.ROW);
    } else if (captioned || (named && !book.users(cell).isEmpty())) {
      return Optional.of(Weight.INPUT);
    }
    return Optional.of(named || caption.says(CATEGORY) ? Weight.MENTION : Weight.HINT)
        .filter(weight -> named || caption.quantity() != Quantity.OTHER);
  }

  /** The one letter that has a tick, of a list across or down that holds a cell. */
  private Optional<Ref> ticked(Ref cell) {
    for (int down = 0; down < 2; down++) {
      Set<Ref> list = new HashSet<>();
      for (int way : new int[] {-1, 1}) {
        for (Ref at = cell; isLetter(at); at = at.moved(way * down, way * (1 - down))) {
          list.add(at);
        }
      }
      List<Ref> ticked = new ArrayList<>();
      for (Ref at : list) {
        Stream.of(at.moved(1 - down, down), at.moved(down - 1, -down))
            .filter(box -> TICK.matcher(grid.text(box)).matches())
            .forEach(box -> ticked.add(at));
      }
      if (list.size() > 1 && ticked.size() == 1) {
        return Wording.sole(ticked);
      }
    }
    return Optional.empty();
  }

  /** The nearest words that name anything decide, as those beyond belong to another field. */
  private boolean isCaptionedExposure(Ref cell) {
    Predicate<String> names = OF_EXPOSURE.asPredicate();
    return captions.quantity(cell) == Quantity.EXPOSURE
        || captions.of(cell).words().stream()
            .filter(names.or(text -> Quantity.of(text) != Quantity.NONE))
            .limit(1)
            .anyMatch(names);
  }

  /** Whether a letter is one of a run from A that no formula reads, under a heading of its own. */
  private boolean countsOff(Ref cell) {
    Captions.Caption caption = captions.of(cell);
    return caption.quantity() == Quantity.NONE
        && !caption.words().isEmpty()
        && !caption.says(CATEGORY)
        && book.users(cell).isEmpty()
        && grid.line(cell, -1, 0).stream().anyMatch(each -> grid.text(each).equals("A"));
  }

  private boolean headsValues(Ref cell) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(down -> cell.moved(down, 0))
        .takeWhile(each -> !isLetter(each))
        .anyMatch(grid::isValue);
  }

  private boolean isLetter(Ref cell) {
    return Wording.letter(grid.text(cell)).isPresent();
  }

  private void readIndex(Ref cell) {
    Optional<Integer> first = indexOfB(cell);
    double place = book.formula(cell).number() - first.orElse(1);
    if (!book.isFormula(cell)
        && captions.of(cell).beside()
        && (place == 0 || place == 1 || place == 2)
        && Wording.namedLetter(captions.of(cell).text()).isEmpty()) {
      Exposure exposure = List.of(Exposure.values()).get((int) place);
      ofJob.add(new Statement<>(exposure, cell, first.isPresent() ? Weight.INPUT : Weight.HINT));
    }
  }
}
