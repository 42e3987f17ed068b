package org.windkz.qa.audit.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.windkz.function.Value;
import org.windkz.qa.Situation;
import org.windkz.qa.audit.judge.Finding;
import org.windkz.qa.audit.judge.compare.Comparison;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.table.CsvOutput;

/** Prints a report, for reading or as CSV. */
public final class Printout {
  private static final String[] FIELDS = {
    "cell",
    "verdict",
    "standard",
    "exposure",
    "units",
    "z",
    "sheet",
    "permitted",
    "difference",
    "detail"
  };

  private Printout() {}

  /** The answer for the job as saved, then each group of cells, the notes and the verdict. */
  public static void text(Report report, PrintWriter out) {
    List<String> lines = new ArrayList<>(List.of("Audit of " + report.file, "", report.answer()));
    for (Report.Group group : report.groups) {
      lines.addAll(List.of("", group.where()));
      if (!group.basis().isEmpty()) {
        lines.add("  " + group.basis());
      }
      group.asSaved().forEach(remark -> lines.add(line(remark.verdict(), remark.text())));
      if (!group.nextJob().isEmpty()) {
        lines.add("  On the next job:");
      }
      group.nextJob().forEach(remark -> lines.add(line(remark.verdict(), remark.text())));
    }
    List<String> notes = report.notes();
    lines.addAll(notes.isEmpty() ? List.of() : List.of("", "Notes"));
    notes.forEach(note -> lines.add(line(Verdict.NOTE, note)));
    lines.addAll(List.of("", report.conclusion()));
    lines.forEach(line -> out.println(Report.printable(line)));
  }

  private static String line(Verdict verdict, String text) {
    return String.format(Locale.ROOT, "  %-5s %s", verdict.word(), text);
  }

  /** A row for each cell and remark. A cell's first row is its value as saved. */
  public static void csv(Report report, Appendable out) throws IOException {
    CsvOutput.headings(out, FIELDS);
    if (report.findings.isEmpty()) {
      row(
          out,
          "Workbook",
          new Remark(Verdict.NOT_CHECKED, Report.NO_KZ, false, Optional.empty(), Optional.empty()));
    }
    for (Finding finding :
        report.groups.stream().flatMap(group -> group.members().stream()).toList()) {
      Stream<Remark> saved =
          finding.saved().stream().map(each -> each.saying(each.text() + " " + finding.inputs()));
      for (Remark remark : Stream.concat(saved, finding.remarks().stream()).toList()) {
        row(out, finding.cell().toString(), remark);
      }
    }
  }

  private static void row(Appendable out, String cell, Remark remark) throws IOException {
    List<Value> row = new ArrayList<>(List.of(Value.of(cell), Value.of(remark.verdict().word())));
    if (remark.basis().isPresent()) {
      Situation basis = remark.basis().get();
      Stream.of(basis.standard().label(), basis.exposure().name(), basis.units().height().symbol())
          .forEach(text -> row.add(Value.of(text)));
    }
    if (remark.values().isPresent()) {
      Comparison at = remark.values().get();
      DoubleStream.of(at.situation().z(), at.sheet(), at.permitted(), at.difference())
          .forEach(number -> row.add(Value.of(number)));
    }
    row.addAll(Collections.nCopies(FIELDS.length - 1 - row.size(), Value.blank()));
    row.add(Value.of(remark.text()));
    CsvOutput.print(out, row);
  }
}
