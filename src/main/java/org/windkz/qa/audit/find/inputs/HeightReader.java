package org.windkz.qa.audit.find.inputs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.find.words.StatedHeight;
import org.windkz.qa.audit.find.words.StatedHeight.Kind;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.find.words.Wording;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.LengthUnit;

/** Gathers, for one Kz, its height as saved and the height that the workbook gives it. */
public final class HeightReader {
  private final CalcBook calc;
  private final Request request;
  private final Map<Ref, HeightTables.Line> lines;

  public HeightReader(CalcBook calc, Request request, HeightTables tables) {
    this.calc = calc;
    this.request = request;
    lines = tables.irregular();
  }

  /** The height as saved. A row that is held at the roof has the roof's. */
  public double saved(Ref cell, HeightInput z) {
    double height = z.slope() * calc.captions.length(z.cell()) + z.offset();
    double roof = z.roofs().stream().mapToDouble(calc::number).min().orElse(height);
    double atRoof =
        roof < height ? calc.evaluator.number(cell, calc.formula(cell), z.typed(roof)) : Double.NaN;
    return atRoof == calc.number(cell)
        ? roof
        : roof < height && !(calc.number(cell) > 0) ? Double.NaN : height;
  }

  /** A formula has a stated height only in its own line or caption. A number takes the job's. */
  public Optional<Statement<StatedHeight>> stated(Ref cell, Optional<HeightInput> input) {
    if (request.z().isPresent()) {
      return request
          .zCell(calc.book)
          .filter(z -> input.isEmpty())
          .map(z -> calc.heights.asZ(z, Weight.INPUT));
    }
    return Optional.ofNullable(lines.get(cell))
        .map(line -> calc.heights.asZ(line.height(), line.way()))
        .or(() -> calc.heights.inCaption(cell))
        .or(() -> input.isPresent() ? higher(cell, input.get()) : ofNumber(cell));
  }

  /** The height in a formula's own line, or the roof's for a Kh, where it reads a lower one. */
  private Optional<Statement<StatedHeight>> higher(Ref cell, HeightInput input) {
    Ref z = input.cell();
    Optional<Statement<StatedHeight>> said = Optional.empty();
    Optional<Ref> converted = convertedBy(z);
    if (converted.isPresent()) {
      said = converted.map(from -> calc.heights.asZ(from, Weight.INPUT));
    } else if (calc.captions.isInColumn(cell)) {
      if (!calc.isAtRoof(cell) && z.row() != cell.row() && z.column() != cell.column()) {
        said = calc.heights.inLine(cell);
      } else if (!calc.isAtRoof(cell) && !calc.heights.holds(z, Kind.Z)) {
        // It reads another column, such as the storey's own height, while the line gives z.
        said =
            calc.heights
                .inLine(cell)
                .filter(each -> isLevel(each, z) && !calc.evaluator.dependsOn(cell, each.cell()));
      }
    } else if (calc.isAtRoof(cell) && !calc.heights.holds(z, Kind.ROOF)) {
      said = calc.heights.roof(cell);
    }
    return said.filter(
        each ->
            input.units().map(each.value()::in).orElse(each.value().value()) > saved(cell, input));
  }

  /** Whether a height in a line is the level, beside another that may be only a storey's own. */
  private boolean isLevel(Statement<StatedHeight> said, Ref other) {
    Ref cell = said.cell();
    List<Ref> terms = calc.formula(cell).is("+", "SUM") ? calc.book.precedents(cell) : List.of();
    boolean runningSum =
        terms.contains(other)
            && terms.stream()
                .anyMatch(each -> each.row() != cell.row() && calc.captions.isInColumn(each));
    return runningSum
        || said.value().kind() == Kind.Z
        || (said.value().kind() == Kind.PLAIN && calc.heights.holds(other, Kind.PART));
  }

  /** The height in another unit that a cell converts, by a factor that is roughly right. */
  private Optional<Ref> convertedBy(Ref z) {
    Expr formula = calc.formula(z);
    Optional<LengthUnit> to = calc.captions.unit(z);
    return Wording.sole(
            formula.is("*", "/") && formula.literals().count() == 1 ? formula.cells() : List.of())
        .filter(from -> calc.is(from, Quantity.HEIGHT) && to.isPresent())
        .filter(
            from ->
                calc.captions
                    .unit(from)
                    .filter(
                        unit ->
                            unit != to.get()
                                && calc.number(z) > 0.7 * unit.to(to.get(), calc.number(from)))
                    .isPresent());
  }

  /** The height in a number's own line, or else the job's that suits it best. */
  private Optional<Statement<StatedHeight>> ofNumber(Ref cell) {
    Optional<Statement<StatedHeight>> inLine = calc.heights.inLine(cell);
    if (inLine.isPresent() || calc.captions.isInColumn(cell)) {
      return inLine;
    }
    List<Kind> order =
        calc.isAtRoof(cell)
            ? List.of(Kind.ROOF, Kind.PLAIN, Kind.Z, Kind.PART)
            : List.of(Kind.Z, Kind.ROOF, Kind.PLAIN, Kind.PART);
    Comparator<Statement<StatedHeight>> byKind =
        Comparator.comparingInt(each -> order.indexOf(each.value().kind()));
    return calc.heights.ofJob().stream()
        .min(byKind.thenComparing(Statement.nearestTo(cell)))
        .filter(each -> each.value().kind() != Kind.PART || calc.heights.ofJob().size() == 1);
  }
}
