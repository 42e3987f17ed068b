package org.windkz.qa.audit.find.book;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.host.poi.Spelling;
import org.windkz.qa.audit.find.words.Captions;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.find.words.StatedBasis;
import org.windkz.qa.audit.find.words.StatedExposures;
import org.windkz.qa.audit.find.words.StatedHeights;
import org.windkz.qa.audit.sheet.Evaluator;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.qa.audit.sheet.Spreadsheet;

/** The audited workbook, as the finders see it: its cells, their values and their words. */
public final class CalcBook {
  private static final Pattern AT_ROOF = Pattern.compile("(?i)\\b[Kq][_ ]?h\\b|leeward|mean roof");
  private static final Pattern AT_Z =
      Pattern.compile("(?i)\\b[Kq]_?z\\b.*\\b[Kq]_?h\\b|\\b[Kq]_?h\\b.*\\b[Kq]_?z\\b");

  public final Spreadsheet book;
  public final Evaluator evaluator;
  public final Captions captions;
  public final StatedExposures exposures;
  public final StatedHeights heights;
  public final StatedBasis basis;

  /** The formulas worth a closer look. Most of a calc book's have nothing to do with wind. */
  public final List<Ref> notable;

  private final Map<String, Boolean> ours = new HashMap<>();
  private final Map<Ref, Set<EquationPart>> signs = new HashMap<>();
  private final List<Ref> lengths;
  private final Set<Ref> inStudy;
  private final Map<Ref, Boolean> byLetter = new HashMap<>();

  public CalcBook(Spreadsheet book, Evaluator evaluator) {
    this.book = book;
    this.evaluator = evaluator;
    captions = new Captions(book, evaluator);
    exposures = new StatedExposures(book, captions);
    heights = new StatedHeights(captions);
    basis = new StatedBasis(captions);
    notable = book.formulas().stream().filter(cell -> formula(cell).has(this::isNotable)).toList();
    lengths =
        notable.stream()
            .filter(cell -> EquationPart.POWER.isIn(formula(cell)))
            .flatMap(this::lengthsIn)
            .distinct()
            .limit(2)
            .toList();
    inStudy =
        book.sources(
            book.formulas().stream()
                .filter(cell -> lengths.size() > 1 && reaches(cell, EquationPart.ROUGHNESS))
                .toList());
  }

  private boolean isNotable(Expr part) {
    return part instanceof Expr.Unreadable
        || EquationPart.POWER.is(part)
        || EquationPart.PRESSURE.is(part)
        || ours.computeIfAbsent(part.name(), name -> Spelling.find(name).isPresent());
  }

  public Expr formula(Ref cell) {
    return book.formula(cell);
  }

  public double number(Ref cell) {
    return evaluator.number(cell);
  }

  /** A cell's number with one value typed in; NaN if it shows anything else. */
  public double with(Ref cell, Ref input, double typed) {
    return evaluator.number(cell, formula(cell), Map.of(input, Value.of(typed)));
  }

  public boolean isUnread(Ref cell) {
    return book.users(cell).isEmpty();
  }

  public boolean is(Ref cell, Quantity quantity) {
    return captions.quantity(cell) == quantity;
  }

  /** Whether a cell's words put it at the mean roof height, as Kh and qh do, and at no other. */
  public boolean isAtRoof(Ref cell) {
    return captions.of(cell).says(AT_ROOF) && !captions.of(cell).says(AT_Z);
  }

  /** Whether a cell is an input: a number, or a formula of numbers alone. */
  public boolean isTyped(Ref cell) {
    return !formula(cell).has(part -> !(part instanceof Expr.Literal || part instanceof Expr.Call));
  }

  /** Whether a cell, or any on which it depends, has a sign. */
  public boolean reaches(Ref cell, EquationPart sign) {
    return signs(cell).contains(sign);
  }

  public boolean reaches(Expr part, EquationPart sign) {
    return part.has(
        each -> sign.is(each) || book.cellsIn(each).stream().anyMatch(cell -> reaches(cell, sign)));
  }

  private Set<EquationPart> signs(Ref cell) {
    Set<EquationPart> found = signs.get(cell);
    if (found == null) {
      found = EnumSet.noneOf(EquationPart.class);
      signs.put(cell, found);
      for (EquationPart sign : EquationPart.values()) {
        if (sign.isIn(formula(cell))) {
          found.add(sign);
        }
      }
      for (Ref each : book.precedents(cell)) {
        found.addAll(signs(each));
      }
    }
    return found;
  }

  /** The cells whose value a formula may hand on. */
  public List<Ref> choices(Ref cell) {
    return formula(cell).choices().stream()
        .flatMap(each -> book.cellsIn(each).stream())
        .distinct()
        .toList();
  }

  /** The roughness length that a Kz is worked from, if the workbook has only one. */
  public Optional<Ref> roughness(Ref kz) {
    return lengths.stream()
        .findFirst()
        .filter(
            z0 ->
                lengths.size() == 1
                    && reaches(kz, EquationPart.ROUGHNESS)
                    && evaluator.dependsOn(kz, z0));
  }

  /**
   * Whether a cell has a part in working from several roughness lengths, or one and an exposure.
   */
  public boolean changesTerrain(Ref kz) {
    if (reaches(kz, EquationPart.ROUGHNESS)) {
      return roughness(kz).isEmpty() || byLetter.computeIfAbsent(kz, this::alsoUsesAnExposure);
    }
    // In a study, only a typed value or a standard's own formula stands by itself.
    return inStudy.contains(kz)
        || (lengths.size() > 1
            && !isTyped(kz)
            && !(EquationPart.POWER.isIn(formula(kz))
                && holdsKz(kz)
                && !reaches(kz, EquationPart.PRESSURE)));
  }

  private boolean alsoUsesAnExposure(Ref kz) {
    return book.sources(List.of(kz)).stream()
        .anyMatch(each -> holdsKz(each) && !reaches(each, EquationPart.ROUGHNESS));
  }

  /** Whether a cell, with those on which it depends, has both the power and the coefficient. */
  public boolean holdsKz(Ref cell) {
    return reaches(cell, EquationPart.POWER) && reaches(cell, EquationPart.COEFFICIENT);
  }

  /** The cells that a formula raises to alpha's exponent, whichever its sign. */
  private Stream<Ref> lengthsIn(Ref cell) {
    Predicate<Expr> exponent =
        part -> EquationPart.ROUGHNESS.is(part instanceof Expr.Cell in ? formula(in.ref()) : part);
    return formula(cell)
        .parts(part -> part.is("^") && part.arguments().get(1).has(exponent))
        .stream()
        .flatMap(power -> power.arguments().get(0).cells().stream());
  }
}
