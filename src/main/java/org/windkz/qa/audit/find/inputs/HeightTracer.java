package org.windkz.qa.audit.find.inputs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.book.EquationPart;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;

/**
 * Follows a height upstream through copies, floors, caps, rounding and conversions, so that typing
 * it bypasses none of them.
 */
final class HeightTracer {
  /** How likely a cell is to be z, among several that act alike, as those in MAX(z, zmin) do. */
  private enum Likelihood {
    CAPTIONED,
    PLAIN,
    /** Read by the neighbouring formulas too, as the roof is in MIN(z, h). */
    SHARED,
    USUAL_LIMIT,
    CAPTIONED_LIMIT
  }

  private static final Set<Double> FLOORS = Set.of(15.0, 4.572, 4.57, 4.6, 4.5, 16.0, 16.4, 33.0);
  private static final double LOWEST_CAP = 500;

  private static final double FOOT = LengthUnit.FOOT.to(LengthUnit.METRE, 1);

  private final CalcBook calc;
  private final Map<Ref, HeightInput> inputs = new HashMap<>();

  HeightTracer(CalcBook calc) {
    this.calc = calc;
  }

  /** A cell as a height, in the unit that is written beside it. */
  HeightInput input(Ref cell) {
    return inputs.computeIfAbsent(
        cell,
        key -> {
          Optional<LengthUnit> unit = calc.captions.unit(cell);
          double slope = unit.map(each -> each.to(each.system().height(), 1)).orElse(1.0);
          return new HeightInput(cell, slope, 0, unit.map(LengthUnit::system), List.of());
        });
  }

  boolean holdsNumber(Ref cell) {
    return calc.book.isFormula(cell)
        || calc.book.stored(cell).isBlank()
        || !Double.isNaN(calc.captions.length(cell));
  }

  /** The input from which a height comes. */
  HeightInput source(HeightInput z) {
    Expr formula = calc.formula(z.cell());
    List<HeightInput> all = z.isDirect() ? handedOn(z.cell(), formula) : List.of();
    boolean limits = formula.has(part -> part.is("MAX", "MIN", "MEDIAN", "IF", "IFS"));
    List<HeightInput> best = best(z.cell(), all);
    if (best.size() > 1 && formula.has(part -> FLOORS.contains(part.number()))) {
      // Typing here would bypass the floor, so the branch that is in use is taken.
      best =
          best.stream()
              .filter(each -> calc.evaluator.number(z.cell(), formula, each.typed(400)) > 100)
              .limit(1)
              .toList();
    }
    if (best.size() != 1) {
      return z;
    }
    HeightInput from = best.get(0);
    boolean stays =
        limits
            ? isStorey(z.cell(), from)
            : !from.isDirect() || calc.is(from.cell(), Quantity.LIMIT);
    return stays ? z : source(from.orIn(z.units()));
  }

  /** The heights that a formula may hand on. */
  private List<HeightInput> handedOn(Ref cell, Expr formula) {
    List<HeightInput> found = new ArrayList<>();
    for (Expr choice : formula.choices()) {
      Optional<Units> converted = converted(choice);
      if (converted.isPresent()) {
        choice
            .arguments()
            .forEach(part -> handedOn(cell, part).forEach(z -> found.add(z.orIn(converted))));
      } else if (choice instanceof Expr.Call) {
        linear(cell, choice).ifPresent(found::add);
      } else if (!(choice instanceof Expr.Range range && range.size() > 2)) {
        calc.book.cellsIn(choice).stream()
            .filter(this::holdsNumber)
            .map(this::input)
            .forEach(found::add);
      }
    }
    found.removeIf(z -> isConversion(calc.number(z.cell())) && calc.isTyped(z.cell()));
    return found;
  }

  /** The units from which a part converts a height, if it does. */
  private Optional<Units> converted(Expr part) {
    List<Expr> arguments = part.arguments();
    if (part.is("CONVERT")
        && arguments.size() == 3
        && arguments.get(1) instanceof Expr.Literal from) {
      return Vocabulary.UNITS.find(from.value());
    }
    for (int i = part.is("/") ? 1 : 0; i < 2 && part.is("*", "/"); i++) {
      double factor =
          arguments.get(i) instanceof Expr.Cell cell
              ? calc.number(cell.ref())
              : arguments.get(i).number();
      if (isConversion(factor)) {
        return Optional.of((factor > 1) == part.is("*") ? Units.METRES : Units.FEET);
      }
    }
    return Optional.empty();
  }

  private static boolean isConversion(double factor) {
    return Math.abs(factor * FOOT - 1) < 0.001 || Math.abs(factor / FOOT - 1) < 0.001;
  }

  /** The units from which a formula converts a cell. */
  Optional<Units> conversion(Expr formula, Ref cell) {
    return formula.parts(part -> part.arguments().contains(new Expr.Cell(cell))).stream()
        .flatMap(part -> converted(part).stream())
        .findFirst();
  }

  /** The heights that a formula works out itself, as in MAX(level - grade, 15). */
  List<HeightInput> sums(Ref cell, Expr formula) {
    return formula.parts(part -> part.is("MAX", "IF")).stream()
        .flatMap(limit -> limit.options().stream())
        .filter(
            option ->
                option.cells().size() > 1
                    && option.has(part -> part.is("+", "-"))
                    && !EquationPart.POWER.isIn(option)
                    && option.options().isEmpty())
        .flatMap(sum -> linear(cell, sum).stream())
        .toList();
  }

  /** A part of a formula as a straight line in the first cell that raises it. */
  private Optional<HeightInput> linear(Ref cell, Expr part) {
    for (Ref each : part.cells()) {
      DoubleUnaryOperator at = x -> calc.evaluator.number(cell, part, Map.of(each, Value.of(x)));
      double offset = at.applyAsDouble(0);
      double slope = (at.applyAsDouble(100) - offset) / 100;
      if (slope > 0 && Math.abs(at.applyAsDouble(1000) - offset - 1000 * slope) < 1e-6) {
        return Optional.of(new HeightInput(each, slope, offset, input(each).units(), List.of()));
      }
    }
    return Optional.empty();
  }

  /** The one height among those that a formula reads. Refuses if that cannot be told. */
  Optional<HeightInput> likeliest(Ref reader, List<HeightInput> all) {
    List<HeightInput> best = best(reader, all);
    if (best.size() > 1) {
      throw new CannotCheck(
          "z could be "
              + best.stream().limit(4).map(z -> z.cell().toString()).collect(joining(" or "))
              + "; name the cells with --kz and --z");
    }
    return best.stream().findFirst();
  }

  private List<HeightInput> best(Ref reader, List<HeightInput> all) {
    List<HeightInput> distinct = all.stream().distinct().toList();
    return distinct.size() < 2
        ? distinct
        : distinct.stream()
            .collect(groupingBy(z -> likelihood(reader, z.cell()), TreeMap::new, toList()))
            .firstEntry()
            .getValue();
  }

  private Likelihood likelihood(Ref reader, Ref cell) {
    if (calc.is(cell, Quantity.LIMIT)) {
      return Likelihood.CAPTIONED_LIMIT;
    } else if (isLimit(cell) && twins(reader).noneMatch(twin -> readsNext(reader, twin, cell))) {
      return Likelihood.USUAL_LIMIT;
    } else if (isShared(reader, cell)) {
      return Likelihood.SHARED;
    }
    return calc.is(cell, Quantity.HEIGHT) && calc.formula(reader).has(EquationPart.POWER::is)
        ? Likelihood.CAPTIONED
        : Likelihood.PLAIN;
  }

  /**
   * Whether a cell looks like a floor or a cap. The first row of a printed table may serve as one.
   */
  boolean isLimit(Ref cell) {
    double value = calc.number(cell);
    boolean picksConstants =
        !calc.formula(cell).options().isEmpty()
            && calc.formula(cell).choices().stream().allMatch(each -> each.cells().isEmpty());
    return calc.is(cell, Quantity.LIMIT)
        || ((((FLOORS.contains(value) || value >= LOWEST_CAP) && !calc.formula(cell).is("+", "-"))
                || picksConstants)
            && (!calc.is(cell, Quantity.HEIGHT) || calc.book.isInTable(cell)));
  }

  /** Whether the next formula of a table reads the next cell, and that is plainly a height. */
  private boolean readsNext(Ref reader, Ref twin, Ref cell) {
    Ref next = cell.moved(twin.row() - reader.row(), twin.column() - reader.column());
    return calc.formula(twin).cells().contains(next) && !isLimit(next) && calc.number(next) != 30;
  }

  private Stream<Ref> twins(Ref cell) {
    return cell.neighbours().stream()
        .filter(each -> calc.formula(each).name().equals(calc.formula(cell).name()));
  }

  private boolean isShared(Ref reader, Ref cell) {
    return twins(reader).anyMatch(twin -> calc.formula(twin).cells().contains(cell));
  }

  /** Whether a cell is one of a run such as MIN(20, h), MIN(30, h), where the cap is the height. */
  private boolean isStorey(Ref cell, HeightInput roof) {
    return isShared(cell, roof.cell())
        && (!roof.isDirect()
            || (calc.with(cell, roof.cell(), 1) <= 1
                && calc.with(cell, roof.cell(), 10_000) < LOWEST_CAP));
  }

  /** The cells at which a table of heights may end, as in IF(z > h, "", ...) or MIN(z, h). */
  List<Ref> roofs(Ref kz) {
    List<Ref> roofs = new ArrayList<>();
    for (Ref reader : Stream.concat(Stream.of(kz), calc.formula(kz).cells().stream()).toList()) {
      calc
          .formula(reader)
          .parts(part -> part instanceof Expr.Call && part.is("MIN", "<", "<=", ">", ">="))
          .stream()
          .filter(limit -> limit.cells().size() > 1)
          .flatMap(limit -> limit.cells().stream())
          .filter(each -> calc.is(each, Quantity.HEIGHT) && isShared(reader, each))
          .forEach(roofs::add);
    }
    return roofs.stream().distinct().toList();
  }
}
