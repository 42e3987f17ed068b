package org.windkz.qa.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Verdict;

/**
 * The checking workbook's first sheet: the counts, the sign-off, and the misses with the unsafe
 * ones first.
 */
final class CheckSummary {
  private static final int MOST_LISTED = 100;

  /**
   * The live counts, with the results to store once the book has been computed without its cases.
   */
  private final Map<Slot, Long> counts = new LinkedHashMap<>();

  CheckSummary(
      Page page, HandCheck check, List<Finding> findings, Function<CaseColumn, Formula> range) {
    String source = check.source();
    page.section(
        "Hand values in " + source.substring(source.replace('\\', '/').lastIndexOf('/') + 1));
    List<Verdict> verdicts = List.of(Verdict.LOW, Verdict.HIGH, Verdict.INVALID, Verdict.OK);
    Column checked = Column.of("Checked", Styles.WHOLE).span(4);
    Column unsafe = Column.of("Unsafe", Styles.WHOLE).span(3).as(Look.RESULT);
    List<Column> each =
        verdicts.stream().map(verdict -> Column.of(verdict.word(), Styles.WHOLE).span(2)).toList();
    Table table =
        new Table(page, 1, Stream.concat(Stream.of(checked, unsafe), each.stream()).toList());
    table.put(0, checked, findings.size());
    counts.put(
        table.put(
            0,
            unsafe,
            Formula.of("COUNTIF({0},{1})", range.apply(CaseColumn.UNSAFE), CaseRow.UNSAFE)),
        findings.stream().filter(Finding::unsafe).count());
    for (int i = 0; i < verdicts.size(); i++) {
      Verdict verdict = verdicts.get(i);
      counts.put(
          table.put(
              0,
              each.get(i),
              Formula.of("COUNTIF({0},{1})", range.apply(CaseColumn.VERDICT), verdict.word())),
          findings.stream().filter(finding -> finding.verdict() == verdict).count());
    }
    page.note(
        "A LOW Kz, dK or qz is unsafe, and so is a HIGH z0. An INVALID value was not checked. The"
            + " counts follow the Cases sheet.");
    page.note(
        Formula.of(
            "IF(COUNTIF({0},{1})=0,'',{2})",
            range.apply(CaseColumn.DIAGNOSIS),
            CaseRow.EDITED,
            "EDITED: values on the Cases sheet differ from the file, and the list below does not"
                + " follow them."));
    check.warnings().forEach(warning -> page.note("In the file, " + warning + "."));
    signOff(page);
    misses(page, findings.stream().filter(finding -> finding.verdict() != Verdict.OK).toList());
  }

  void storeCounts() {
    counts.forEach((slot, count) -> slot.set(Formula.number(count.doubleValue())));
  }

  private static void signOff(Page page) {
    page.section("Sign-off");
    Column role = Column.text("Role", 2);
    Table table =
        new Table(
            page,
            3,
            List.of(
                role,
                Column.text("Name", 3).as(Look.INPUT_TEXT),
                Column.text("Signature", 3).as(Look.INPUT_TEXT),
                Column.of("Date", Styles.DATE).span(2).as(Look.INPUT),
                Column.text("Comment", 5).as(Look.INPUT_TEXT)));
    table.put(0, role, "Originator");
    table.put(1, role, "Checker");
    table.put(2, role, "Approver");
  }

  private static void misses(Page page, List<Finding> misses) {
    page.section("Values that are not OK as they stand in the file, the unsafe ones first");
    if (misses.isEmpty()) {
      page.note("None.");
      return;
    }
    Column name = Column.text("Case", 3);
    Column quantity = Column.of("Quantity", Styles.GENERAL);
    Column hand = Column.of("By hand", Styles.GENERAL);
    Column computed = Column.of("Computed", Styles.KZ);
    Column verdict = Column.of("Verdict", Styles.GENERAL);
    Column diagnosis =
        Column.text("Diagnosis: a mistake that gives the same value is a lead, not a proof", 8);
    Table table =
        new Table(
            page,
            Math.min(misses.size(), MOST_LISTED),
            List.of(name, quantity, hand, computed, verdict, diagnosis));
    for (int row = 0; row < table.size(); row++) {
      Finding finding = misses.get(row);
      table.put(row, name, finding.name());
      table.put(row, quantity, finding.quantity());
      table.put(
          row,
          hand,
          finding
              .worked()
              .map(worked -> Formula.number(worked.hand()))
              .orElse(Formula.text(finding.hand().plain())));
      table.put(
          row,
          computed,
          finding
              .worked()
              .map(worked -> Formula.number(worked.route().value()))
              .orElse(Formula.EMPTY));
      page.verdict(table.put(row, verdict, finding.verdict().word()));
      table.put(row, diagnosis, finding.diagnosis());
    }
    if (misses.size() > MOST_LISTED) {
      page.note("And " + (misses.size() - MOST_LISTED) + " more, on the Cases sheet.");
    }
  }
}
