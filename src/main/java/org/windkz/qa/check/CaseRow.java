package org.windkz.qa.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.windkz.function.Value;
import org.windkz.qa.Route;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Verdict;
import org.windkz.workbook.Verdicts;
import org.windkz.workbook.method.PrintedTables;

/** One finding as a row of live formulas that reach the same verdict. */
final class CaseRow {
  static final String UNSAFE = "unsafe";
  static final String EDITED = "Edited here, so the diagnosis no longer applies.";

  /** What the rows of a sheet share. */
  record Shared(Book book, List<CaseColumn> columns, PrintedTables asce, PrintedTables lts) {}

  private final RowContents cells;
  private final Shared shared;

  /** The row is counted from 0. */
  static RowContents of(Finding finding, int row, Shared shared) {
    return new CaseRow(finding, row, shared).cells;
  }

  private CaseRow(Finding finding, int row, Shared shared) {
    this.shared = shared;
    cells = new RowContents(shared.columns(), row);
    cells.constant(CaseColumn.CASE, Formula.text(finding.name()));
    cells.constant(CaseColumn.ROW, Formula.number(finding.row()));
    cells.constant(
        CaseColumn.HAND,
        finding.hand() instanceof Value.Num number && Double.isFinite(number.value())
            ? Formula.number(number.value())
            : Formula.text(finding.hand().plain()));
    cells.constant(CaseColumn.VERDICT, Formula.text(finding.verdict().word()));
    cells.constant(CaseColumn.DIAGNOSIS, Formula.text(finding.diagnosis()));
    finding.worked().ifPresent(worked -> judge(finding, worked));
  }

  private void judge(Finding finding, Finding.Worked worked) {
    Subject subject = worked.subject();
    cells.constant(CaseColumn.QUANTITY, Formula.text(subject.quantity()));
    cells.constant(CaseColumn.BASIS, Formula.text(subject.basis()));
    cells.constant(CaseColumn.UNITS, Formula.text(worked.units().height().symbol()));
    Recomputation working = new Recomputation(cells, shared);
    Recomputation.Recomputed recomputed = working.recompute(subject, worked.units());
    Map<Route.Kind, Double> routes =
        subject.routes().stream().collect(Collectors.toMap(Route::kind, Route::value));
    double value = subject.routes().get(0).value();
    Formula formula =
        cells.live(
            CaseColumn.FORMULA,
            Formula.of("IF({0},{1},NA())", working.inputsAreSound(), recomputed.formula()),
            value);
    recomputed.call().ifPresent(call -> cells.live(CaseColumn.FUNCTION, call, value));
    List<Formula> all = new ArrayList<>(List.of(formula));
    working
        .otherRoutes()
        .forEach(
            (column, each) -> {
              Double stored =
                  routes.get(column == CaseColumn.TABLE ? Route.Kind.TABLE : Route.Kind.FLAT);
              all.add(
                  cells.live(
                      column,
                      each,
                      stored == null ? Value.of(Recomputation.NONE) : Value.of(stored)));
            });

    Formula hand = cells.reference(CaseColumn.HAND);
    Formula tolerance =
        cells.live(CaseColumn.TOLERANCE, tolerance(worked, formula), worked.tolerance());
    Formula chosen = formula;
    if (all.size() > 1) {
      // As in Finding: the first route that agrees, or else the first below the hand value.
      for (String test : List.of("{0}<{1}", "ABS({1}-{0})<={2}")) {
        for (int i = all.size() - 1; i >= 0; i--) {
          chosen =
              Formula.of(
                  "IF(IF(ISNUMBER({0})," + test + ",FALSE),{0},{3})",
                  all.get(i),
                  hand,
                  tolerance,
                  chosen);
        }
      }
    }
    Formula computed =
        cells.live(
            CaseColumn.COMPUTED,
            Formula.of("IF(ISNUMBER({0}),{1},NA())", formula, chosen),
            worked.route().value());
    Formula difference =
        cells.live(
            CaseColumn.DIFFERENCE,
            Formula.of("IF(ISNUMBER({0}),{0}-{1},'')", hand, computed),
            worked.difference());
    Formula judged =
        Formula.of(
            "IF(COUNT({0},{1})<2,{3},IF(ABS({1})<={2},{4},IF({1}<0,{5},{6})))",
            hand,
            difference,
            tolerance,
            Verdict.INVALID.word(),
            Verdict.OK.word(),
            Verdict.LOW.word(),
            Verdict.HIGH.word());
    Formula verdict =
        cells.live(
            CaseColumn.VERDICT,
            recomputed.call().isPresent()
                ? Verdicts.function(formula, cells.reference(CaseColumn.FUNCTION), judged)
                : judged,
            Value.of(finding.verdict().word()));
    cells.live(
        CaseColumn.UNSAFE,
        Formula.of("IF({0}={1},{2},'')", verdict, Finding.unsafeVerdict(subject).word(), UNSAFE),
        Value.of(finding.unsafe() ? UNSAFE : ""));
    // In a cell of its own, as text in a formula is limited to 255 characters.
    cells.constant(CaseColumn.AS_FILED, Formula.text(finding.diagnosis()));
    cells.live(
        CaseColumn.DIAGNOSIS,
        Formula.of(
            "IF(IFERROR(ABS({0}-{1})+ABS({2}-{3})<{4},FALSE),{5},{6})",
            hand,
            worked.hand(),
            computed,
            worked.route().value(),
            Finding.NOISE * Math.max(1, Math.max(Math.abs(worked.hand()), value)),
            cells.reference(CaseColumn.AS_FILED),
            EDITED),
        Value.of(finding.diagnosis()));
  }

  private Formula tolerance(Finding.Worked worked, Formula formula) {
    if (worked.subject() instanceof Subject.FromObstructions) {
      return Formula.of(
          "MAX({1}*{0},ABS(ROUND({0},2)-{0}))+{2}",
          formula, Subject.FromObstructions.SHARE, Finding.NOISE);
    }
    if (worked.subject() instanceof Subject.Pressure pressure) {
      double fixed = pressure.rounding() + Finding.NOISE;
      return Formula.of(
          "{0}*{1}+{2}",
          (worked.tolerance() - fixed) / pressure.perKz(),
          cells.reference(CaseColumn.PER_KZ),
          fixed);
    }
    return Formula.number(worked.tolerance());
  }
}
