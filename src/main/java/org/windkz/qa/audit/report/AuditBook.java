package org.windkz.qa.audit.report;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.windkz.qa.Route;
import org.windkz.qa.Situation;
import org.windkz.qa.SituationFormulas;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.judge.Finding;
import org.windkz.qa.audit.judge.compare.Comparison;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Sweep;
import org.windkz.wind.BridgeProfile;
import org.windkz.wind.Edition;
import org.windkz.wind.Numbers;
import org.windkz.workbook.Book;
import org.windkz.workbook.Chart;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Target;
import org.windkz.workbook.Verdict;
import org.windkz.workbook.Verdicts;

/** The audit as a workbook: the findings, and a sheet of evidence for each group of cells. */
public final class AuditBook {
  private static final int MOST_SHEETS = 20;
  private static final int LONGEST_FORMULA = 600;

  private AuditBook() {}

  public static Book of(Report report, Target target) {
    Book book = new Book(target);
    String standards =
        report.findings.stream()
            .flatMap(Finding::all)
            .flatMap(remark -> remark.basis().stream())
            .map(basis -> basis.standard().label())
            .distinct()
            .collect(joining(", "));
    Page page =
        book.page("Summary", "Audit of Kz", standards.isEmpty() ? "None applied" : standards);
    page.section("Result for " + report.file);
    page.line().add(Page.COLUMNS, Look.LABEL, Formula.text(report.answer()));
    page.line().add(Page.COLUMNS, Look.TEXT, Formula.text(report.conclusion()));
    page.note(
        "Each Kz was compared as saved, and each Kz formula was recomputed at heights from 0 to 500"
            + " ft (150 m). It agrees where it is within "
            + Numbers.exact(Comparison.TOLERANCE)
            + " of the formula or of another permitted value. LOW is unsafe. LABEL means that the"
            + " sheet says one thing and computes another. A named mistake reproduces the curve; it"
            + " is not proof of the cause. This page records the audit and does not recalculate.");
    int sheets = 0;
    for (Report.Group group : report.groups) {
      Finding first = group.first();
      page.section(group.where());
      String formula = report.formulas.apply(first.cell());
      if (!formula.isEmpty()) {
        fact(
            page,
            "Formula",
            "="
                + (formula.length() > LONGEST_FORMULA
                    ? formula.substring(0, LONGEST_FORMULA) + " ..."
                    : formula));
      }
      boolean drawn = !first.sweeps().isEmpty() && ++sheets <= MOST_SHEETS;
      if (drawn) {
        evidence(
            book.page(
                "Curve " + sheets,
                "Kz against height: " + first.cell(),
                first.sweeps().get(0).basis().standard().label()),
            first);
      }
      if (!group.basis().isEmpty()) {
        fact(page, "Basis", group.basis() + (drawn ? " See sheet Curve " + sheets + "." : ""));
      }
      group.asSaved().forEach(remark -> remark(page, remark, ""));
      group.nextJob().forEach(remark -> remark(page, remark, "On the next job. "));
    }
    if (!report.notes().isEmpty()) {
      page.section("Notes");
      report.notes().forEach(page::note);
    }
    return book;
  }

  private static void remark(Page page, Remark remark, String when) {
    Line line = page.line();
    page.verdict(line.add(2, Look.VALUE, Formula.text(remark.verdict().word())));
    line.add(Page.COLUMNS - 2, Look.TEXT, Formula.text(when + remark.text()));
  }

  private static void fact(Page page, String label, String text) {
    Line line = page.line();
    line.add(2, Look.LABEL, Formula.text(label));
    line.add(Page.COLUMNS - 2, Look.TEXT, Formula.text(text));
  }

  private static void evidence(Page page, Finding result) {
    page.note(
        result.inputs()
            + " "
            + result.basis()
            + " The audited values are recorded; the standard's formula, the difference and the"
            + " verdict are live. The difference is from the nearest permitted value.");
    Sweep first = result.sweeps().get(0);
    Standard standard = first.basis().standard();
    String clause =
        standard
            .edition()
            .map(Edition::kzClause)
            .orElse(standard.isForSupports() ? "3.8.4" : BridgeProfile.CLAUSE);
    Column exposure = Column.of("Exposure", Styles.GENERAL).span(2);
    Column z = Column.of("z, " + first.basis().units().height().symbol(), Styles.ONE);
    Column sheet = Column.of("Kz in the audited sheet", Styles.KZ).span(2);
    boolean calls = page.book().callsFunctions();
    Column formula = Column.of("Kz by the formula\n" + clause, Styles.KZ).span(calls ? 2 : 3);
    Column function = Column.of("windkz", Styles.KZ);
    Column other = Column.of("Nearest other permitted value (table)", Styles.KZ).span(3);
    Column difference = Column.of("Difference", "+0.000;-0.000;0.000").span(2);
    Column verdict = Column.of("Verdict", Styles.GENERAL).span(2);
    Chart[] charts =
        result.sweeps().stream()
            .map(
                sweep ->
                    new Chart(
                        Chart.Kind.SCATTER,
                        "Exposure " + sweep.basis().exposure(),
                        "Height z, " + sweep.basis().units().height().symbol(),
                        "Kz"))
            .toArray(Chart[]::new);
    page.section("Curves");
    page.charts(charts);
    page.section("Values");
    // One table for all exposures, since a sheet can repeat only one row of headings in print.
    page.sheet().setRepeatingRows(new CellRangeAddress(page.rows(), page.rows(), -1, -1));
    Table table =
        new Table(
            page,
            result.sweeps().stream().mapToInt(sweep -> sweep.points().size()).sum(),
            calls
                ? List.of(exposure, z, sheet, formula, function, other, difference, verdict)
                : List.of(exposure, z, sheet, formula, other, difference, verdict));
    int next = 0;
    for (int curve = 0; curve < charts.length; curve++) {
      Sweep sweep = result.sweeps().get(curve);
      Situation basis = sweep.basis();
      int top = next;
      for (Comparison point : sweep.points()) {
        int row = next++;
        table.put(row, exposure, Formula.text(basis.exposure().name()));
        Slot found = table.put(row, sheet, point.sheet());
        Slot height = table.put(row, z, point.situation().z());
        Slot right = table.put(row, formula, SituationFormulas.builtIn(basis, height));
        Slot printed =
            table.put(
                row,
                other,
                point.situation().routes().stream()
                    .skip(1)
                    .map(Route::value)
                    .min(Comparator.comparingDouble(value -> Math.abs(value - point.sheet())))
                    .map(Formula::number)
                    .orElse(Formula.text("none")));
        Slot gap =
            table.put(
                row,
                difference,
                Formula.of(
                    "ROUND({0}-IF(ISNUMBER({2}),IF(ABS({0}-{2})<ABS({0}-{1}),{2},{1}),{1}),9)",
                    found, right, printed));
        Formula judged =
            Formula.of(
                "IF(ABS({0})<={1},{2},IF({0}<0,{3},{4}))",
                gap,
                Comparison.TOLERANCE,
                Verdict.OK.word(),
                Verdict.LOW.word(),
                Verdict.HIGH.word());
        page.verdict(
            table.put(
                row,
                verdict,
                SituationFormulas.call(page.book(), basis, height)
                    .map(call -> Verdicts.function(right, table.put(row, function, call), judged))
                    .orElse(judged)));
      }
      Function<Column, List<Slot>> cells =
          column ->
              IntStream.range(top, top + sweep.points().size())
                  .mapToObj(row -> table.at(row, column))
                  .toList();
      charts[curve]
          .add("Audited sheet", cells.apply(z), cells.apply(sheet), Chart.Stroke.SOLID)
          .add("The standard's formula", cells.apply(z), cells.apply(formula), Chart.Stroke.DASHED);
    }
  }
}
