package org.windkz.qa.audit.find.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.words.StatedHeight.Kind;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.sheet.Ref;

/** Every height of the structure that a workbook gives. */
public final class StatedHeights {
  private static final Pattern NO_BUILDING =
      Pattern.compile(
          "(?i)hill|escarp|crest|sea level|altitude|site elev|ground elev|obstruct|equivalent|ratio"
              + "|gradient|z.?bar|z̄|\\bmin|snow|drift|adjacent|neighbo|nearby|surround|[hz] ?/");

  /** Outside a table, an elevation is that of the site unless more is said. */
  private static final Pattern LEVEL =
      Pattern.compile("(?i)^(?!.*(roof|above|\\bz\\b|top|height)).*\\belev");

  /** A load may stand below a column of heights, or be given for each foot of height. */
  private static final Pattern LOAD_UNIT = Pattern.compile("\\b(psf|plf|k?Pa|kN|kips?|lbs?)\\b");

  private static final Pattern IN_SENTENCE =
      Pattern.compile(
          "(?i)([\\d.]+ ?(?:ft|m)) (mean roof height|building height)\\b|(mean roof height|building"
              + " height) (?:of |is )?([\\d.]+ ?(?:ft|m))\\b");
  private static final Pattern EQUALS = Pattern.compile(" ?[=:] ?");

  private final Captions captions;
  private final Grid grid;
  private final List<Statement<StatedHeight>> ofJob = new ArrayList<>();
  private final Map<Ref, Statement<StatedHeight>> byCell = new HashMap<>();

  public StatedHeights(Captions captions) {
    this.captions = captions;
    grid = captions.grid;
    captions.prose.forEach(this::readText);
    captions.captioned(Quantity.HEIGHT).forEach(this::readValue);
    ofJob.forEach(each -> byCell.put(each.cell(), each));
    ofJob.removeIf(Statement::isLocal);
  }

  /** The job's heights, outside tables. */
  public List<Statement<StatedHeight>> ofJob() {
    return ofJob;
  }

  /** The mean roof height that is given nearest to a cell. */
  public Optional<Statement<StatedHeight>> roof(Ref cell) {
    return ofJob.stream()
        .filter(each -> each.value().kind() == Kind.ROOF)
        .min(Statement.nearestTo(cell));
  }

  /** Whether a cell holds some kind of height. */
  public boolean holds(Ref cell, Kind kind) {
    Statement<StatedHeight> said = byCell.get(cell);
    return said != null && said.value().kind() == kind;
  }

  /** The number in a cell, taken as z. */
  public Statement<StatedHeight> asZ(Ref cell, Weight weight) {
    return stated(cell, Kind.Z, weight);
  }

  /** The height that a cell's own caption gives it. */
  public Optional<Statement<StatedHeight>> inCaption(Ref cell) {
    return captions.of(cell).words().stream()
        .limit(3)
        .flatMap(text -> Wording.height(text, Kind.Z).stream())
        .findFirst()
        .map(z -> new Statement<>(z, cell, Weight.CAPTION));
  }

  /**
   * The height in a cell's own line of a table: z, or else the greatest, and so no storey's own.
   */
  public Optional<Statement<StatedHeight>> inLine(Ref cell) {
    List<Statement<StatedHeight>> all = captions.inLine(cell, byCell);
    return all.stream()
        .filter(each -> each.value().kind() == Kind.Z)
        .findFirst()
        .or(() -> all.stream().max(Comparator.comparingDouble(each -> each.value().value())));
  }

  private Statement<StatedHeight> stated(Ref cell, Kind kind, Weight weight) {
    return new Statement<>(
        new StatedHeight(captions.length(cell), captions.unit(cell), kind), cell, weight);
  }

  private void readValue(Ref cell) {
    Captions.Caption caption = captions.of(cell);
    int down = caption.beside() ? 0 : 1;
    boolean inTable =
        Stream.of(grid.next(cell, down, 1 - down), grid.next(cell, -down, down - 1))
            .anyMatch(
                other ->
                    !Double.isNaN(captions.length(other))
                        && captions.quantity(other) == Quantity.HEIGHT
                        && captions.of(other).beside() == caption.beside());
    if (captions.length(cell) >= 0
        && !caption.says(NO_BUILDING)
        && !LOAD_UNIT.matcher(grid.text(grid.next(cell, 0, 1))).lookingAt()
        && caption.words().stream().limit(1).noneMatch(LOAD_UNIT.asPredicate())
        && (inTable || !caption.says(LEVEL))) {
      Weight weight = !inTable ? Weight.INPUT : caption.beside() ? Weight.COLUMN : Weight.ROW;
      ofJob.add(stated(cell, StatedHeight.kind(caption), weight));
    }
  }

  /** A height that is written in one cell with its caption, as "Roof height = 30 ft" is. */
  private void readText(Ref cell, String text) {
    List<String> parts = List.of(EQUALS.split(text, -1));
    int last = parts.size() - 1;
    Matcher sentence = IN_SENTENCE.matcher(text);
    if (last > 0 && Quantity.of(parts.get(0)) == Quantity.HEIGHT) {
      mention(cell, parts.subList(0, last), parts.get(last));
    } else if (sentence.find()
        && !Wording.RULE.matcher(text).find()
        && !NO_BUILDING.matcher(text).find()) {
      boolean numberFirst = sentence.group(1) != null;
      mention(
          cell, List.of(sentence.group(numberFirst ? 2 : 3)), sentence.group(numberFirst ? 1 : 4));
    }
  }

  private void mention(Ref cell, List<String> words, String length) {
    Captions.Caption caption = new Captions.Caption(Quantity.HEIGHT, true, words, List.of());
    if (!caption.says(NO_BUILDING) && !caption.says(LEVEL)) {
      Wording.height(length, StatedHeight.kind(caption))
          .ifPresent(z -> ofJob.add(new Statement<>(z, cell, Weight.MENTION)));
    }
  }
}
