package org.windkz.qa.audit.find.kz;

import static java.util.stream.Collectors.toCollection;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.function.WorksheetFunction;
import org.windkz.host.poi.Spelling;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.book.CalcBook;
import org.windkz.qa.audit.find.words.Wording;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;

/**
 * A cell that calls one of our functions.
 *
 * @param stored what the file shows, blank if it has no result
 * @param now what the call gives
 * @param called the standards that its arguments name
 * @param claimed those that the sheet names
 * @param mayBeMacro whether the workbook may have a function of its own by that name
 */
public record WindkzCall(
    Ref cell,
    Value stored,
    Value now,
    Set<Standard> called,
    Set<Standard> claimed,
    boolean mayBeMacro) {
  public static Stream<String> functions(Expr formula) {
    return formula.parts(part -> part.name().length() > 1 && part instanceof Expr.Call).stream()
        .flatMap(call -> Spelling.find(call.name()).stream())
        .map(WorksheetFunction::name);
  }

  /** Every call in a workbook. */
  public static List<WindkzCall> in(CalcBook calc) {
    return calc.notable.stream()
        .filter(cell -> functions(calc.formula(cell)).findAny().isPresent())
        .map(cell -> of(calc, cell))
        .toList();
  }

  private static WindkzCall of(CalcBook calc, Ref cell) {
    Expr formula = calc.formula(cell);
    return new WindkzCall(
        cell,
        calc.book.stored(cell),
        calc.evaluator.value(cell),
        formula
            .literals()
            .flatMap(value -> Wording.standards(value.plain()).stream())
            .collect(toCollection(TreeSet::new)),
        calc.basis.claimed(cell),
        calc.book.hasMacros() && formula.has(part -> Catalogue.find(part.name()).isPresent()));
  }
}
