package org.windkz.qa.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.windkz.file.FileProblem;
import org.windkz.function.Value;
import org.windkz.qa.KzMistakes;
import org.windkz.qa.Situation;
import org.windkz.qa.check.judge.Finding;
import org.windkz.qa.check.judge.Subject;
import org.windkz.qa.check.read.CaseReader;
import org.windkz.qa.check.read.HandColumn;
import org.windkz.qa.check.read.HandResults;
import org.windkz.qa.check.read.Titles;
import org.windkz.table.CellProblem;
import org.windkz.table.UserTable;
import org.windkz.wind.Exposure;
import org.windkz.workbook.Verdict;

/**
 * A table of hand results, judged.
 *
 * @param cases in the file's order
 * @param worstFirst every value
 * @param warnings what the table's reader assumed or left unread
 * @param remarks what else was assumed
 * @param unchecked the columns of numbers that were neither checked nor used in a check
 * @param inText the hand values in the text around the table, which are not checked
 * @param tolerance for Kz and dK, in place of the usual ones
 */
public record HandCheck(
    String source,
    Titles titles,
    List<Case> cases,
    List<Finding> worstFirst,
    List<String> warnings,
    List<String> remarks,
    List<String> unchecked,
    List<String> inText,
    OptionalDouble tolerance) {
  /** The values that share their inputs, the worst first. */
  public record Case(String name, List<Finding> findings) {}

  private static final int MOST_LISTED = 30;

  /**
   * Judges every row. A bad one is INVALID, and the others go on.
   *
   * @param options values for the columns that the file lacks
   * @param progress told of each row
   */
  public static HandCheck of(
      UserTable table,
      Map<HandColumn, Value> options,
      OptionalDouble tolerance,
      Runnable progress) {
    HandResults results = new HandResults(table, options);
    List<Case> cases = new ArrayList<>();
    List<Finding> all = new ArrayList<>();
    results.forEach(
        each -> {
          List<Finding> findings = new ArrayList<>(each.values().size());
          each.values().forEach(value -> findings.add(judge(each, value, tolerance)));
          findings.sort(Finding.WORST_FIRST);
          cases.add(new Case(each.name(), findings));
          all.addAll(findings);
        },
        progress);
    if (all.isEmpty()) {
      throw new FileProblem(table.source(), "has no hand values under its header");
    }
    all.sort(Finding.WORST_FIRST);
    return new HandCheck(
        table.source(),
        results.titles(),
        cases,
        all,
        table.warnings(),
        results.remarks(),
        results.unchecked(),
        results.uncheckedInText(),
        tolerance);
  }

  private static Finding judge(HandResults.Case in, CaseReader value, OptionalDouble tolerance) {
    try {
      return Finding.judge(in.title(), in.row(), value.claim(), tolerance);
    } catch (CellProblem e) {
      Value hand = value.asWritten();
      String hint =
          hand instanceof Value.Num number
              ? value
                  .withUnknownExposure()
                  .map(situation -> defaulted(number.value(), situation, tolerance))
                  .orElse("")
              : "";
      return Finding.invalid(in.title(), in.row(), hand, e.getMessage() + hint);
    }
  }

  private static String defaulted(double hand, Situation situation, OptionalDouble tolerance) {
    return Arrays.stream(Exposure.values())
        .filter(
            exposure ->
                Finding.Worked.of(
                            new Subject.ByExposure(situation.with(exposure)),
                            situation.units(),
                            hand,
                            tolerance)
                        .verdict()
                    == Verdict.OK)
        .findFirst()
        .map(
            exposure ->
                ". Could come from: "
                    + KzMistakes.UNKNOWN_LETTER
                    + " (the hand value is that of Exposure "
                    + exposure
                    + ").")
        .orElse("");
  }

  /** Whether every value is OK. */
  public boolean allOk() {
    return worstFirst.get(0).verdict() == Verdict.OK;
  }

  /** Whether some of the file's numbers had no part in the check. */
  public boolean leftSomeOut() {
    return !unchecked.isEmpty() || !inText.isEmpty();
  }

  /** A sentence on what OK does not cover. */
  public String coverage() {
    return (unchecked.isEmpty()
            ? "Every column of numbers was checked or taken as an input."
            : "Columns of numbers not checked: " + listed(unchecked))
        + (inText.isEmpty() ? "" : " Values outside the table not checked: " + listed(inText));
  }

  private static String listed(List<String> all) {
    int more = all.size() - MOST_LISTED;
    return String.join(", ", more > 0 ? all.subList(0, MOST_LISTED) : all)
        + (more > 0 ? " and " + more + " more." : ".");
  }
}
