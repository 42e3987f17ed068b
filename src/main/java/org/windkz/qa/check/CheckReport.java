package org.windkz.qa.check;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.table.CsvOutput;
import org.windkz.wind.Numbers;
import org.windkz.workbook.Verdict;

/** Prints a check, for people and for programs. */
public final class CheckReport {
  /** Beyond this many, values that are OK are counted and not listed. */
  private static final int MOST_OK_LISTED = 50;

  private CheckReport() {}

  /**
   * One row per case, in the file's order. A case with several values shows its worst, and the
   * diagnosis has the rest.
   */
  public static void csv(HandCheck check, Appendable out) throws IOException {
    CsvOutput.headings(out, "case", "verdict", "hand", "computed", "difference", "diagnosis");
    for (List<Finding> findings : check.cases()) {
      Finding worst = findings.get(0);
      String diagnosis =
          findings.size() == 1
              ? worst.diagnosis()
              : findings.stream()
                  .map(
                      each ->
                          (each.quantity() + " " + each.verdict().word()).strip()
                              + ": "
                              + each.diagnosis())
                  .collect(joining(" | "));
      CsvOutput.print(
          out,
          List.of(
              Value.of(worst.name()),
              Value.of(worst.verdict().word()),
              worst.hand(),
              worst.worked().map(each -> Value.of(each.route().value())).orElse(Value.blank()),
              worst.worked().map(each -> Value.of(each.difference())).orElse(Value.blank()),
              Value.of(diagnosis)));
    }
  }

  public static void text(HandCheck check, PrintWriter out) {
    List<Finding> all = check.worstFirst();
    List<Finding> ok = all.stream().filter(each -> each.verdict() == Verdict.OK).toList();
    for (Finding finding :
        ok.size() > MOST_OK_LISTED ? all.subList(0, all.size() - ok.size()) : all) {
      String numbers =
          finding
              .worked()
              .map(
                  each ->
                      ": "
                          + finding.quantity()
                          + " by hand "
                          + Numbers.show(each.hand())
                          + ", computed "
                          + Finding.brief(each.route().value()))
              .orElse("");
      out.println(
          String.format(
              Locale.ROOT,
              "%-8s %s%s",
              finding.verdict().word(),
              Words.brief(finding.name()),
              numbers));
      out.println("         " + finding.diagnosis());
    }
    if (ok.size() > MOST_OK_LISTED) {
      ok.stream()
          .collect(Collectors.groupingBy(Finding::diagnosis, TreeMap::new, Collectors.counting()))
          .forEach((route, count) -> out.println("OK       " + count + " values: " + route));
    }
    out.println();
    out.println(
        check.source()
            + ": "
            + all.size()
            + " checked, "
            + all.stream().filter(Finding::unsafe).count()
            + " unsafe ("
            + Stream.of(Verdict.OK, Verdict.LOW, Verdict.HIGH, Verdict.INVALID)
                .map(
                    verdict ->
                        all.stream().filter(each -> each.verdict() == verdict).count()
                            + " "
                            + verdict.word())
                .collect(joining(", "))
            + ")");
  }
}
