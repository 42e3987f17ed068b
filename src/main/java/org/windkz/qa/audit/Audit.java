package org.windkz.qa.audit;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.windkz.function.Value;
import org.windkz.qa.audit.Result.Kind;
import org.windkz.table.CsvOutput;
import org.windkz.table.InputFiles;
import org.windkz.workbook.Book;
import org.windkz.workbook.Target;

/** The audit of one workbook. */
public final class Audit {
  /** POI evaluates a chain of formulas by recursion. */
  private static final long STACK_BYTES = 512L << 20;

  final String file;
  final List<Result> results;

  private Audit(String file, List<Result> results) {
    this.file = file;
    this.results = results;
  }

  /** Audits a copy of the file in memory. */
  public static Audit of(Path file, Request request) {
    Workbook workbook = InputFiles.workbook(file);
    try {
      return new Audit(
          String.valueOf(file.getFileName()),
          CompletableFuture.supplyAsync(
                  () -> new Auditor(workbook, request).run(),
                  task -> new Thread(null, task, "audit", STACK_BYTES).start())
              .join());
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Whether any cell departs, is stale or is wrongly labelled. */
  public boolean hasFindings() {
    return results.stream().anyMatch(result -> result.kind().isFinding());
  }

  /** Whether everything that was found could be judged. */
  private boolean isComplete() {
    return results.stream().noneMatch(result -> result.kind() == Kind.NOT_CHECKED);
  }

  /** Why the audit is incomplete, in one line; empty if it is complete. */
  public Optional<String> obstacle() {
    return results.stream()
        .flatMap(
            result ->
                result.remarks().stream()
                    .filter(remark -> remark.kind() == Kind.NOT_CHECKED)
                    .map(remark -> Map.entry(result.where(), remark.text())))
        // A circle spoils other cells too, so it is the cause to name.
        .min(Comparator.comparing(each -> !each.getValue().contains("circular")))
        .map(each -> printable(file + ": not checked: " + each.getKey() + ": " + each.getValue()));
  }

  String conclusion() {
    if (results.get(0).cells().equals(List.of("Workbook"))) {
      return "NOT CHECKED: no Kz formula was found.";
    }
    return (hasFindings() ? "FINDINGS" : isComplete() ? "SOUND" : "NOT CHECKED")
        + ". Cells with findings: "
        + count(Kind::isFinding)
        + "; sound: "
        + count(kind -> kind == Kind.OK)
        + "; not checked: "
        + count(kind -> kind == Kind.NOT_CHECKED)
        + ".";
  }

  private int count(Predicate<Kind> which) {
    return results.stream()
        .filter(result -> which.test(result.kind()))
        .mapToInt(result -> result.cells().size())
        .sum();
  }

  /** Prints the readable summary. */
  public void text(PrintWriter out) {
    out.println("Audit of " + printable(file));
    for (Result result : results) {
      out.println();
      out.println(printable(result.where()));
      if (!result.mapping().isEmpty()) {
        out.println("  " + printable(result.mapping()));
      }
      result
          .remarks()
          .forEach(
              remark ->
                  out.println(
                      String.format(
                          Locale.ROOT,
                          "  %-5s %s",
                          remark.kind().word(),
                          printable(remark.text()))));
    }
    out.println();
    out.println(conclusion());
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Prints a row for each cell and remark. */
  public void csv(Appendable out) throws IOException {
    CsvOutput.headings(
        out,
        "cell",
        "verdict",
        "standard",
        "exposure",
        "units",
        "z",
        "sheet",
        "permitted",
        "difference",
        "detail");
    for (Result result : results) {
      List<List<Value>> rows = result.remarks().stream().map(Audit::fields).toList();
      for (String cell : result.cells()) {
        for (List<Value> row : rows) {
          CsvOutput.print(out, Stream.concat(Stream.of(Value.of(cell)), row.stream()).toList());
        }
      }
    }
  }

  private static List<Value> fields(Result.Remark remark) {
    List<Value> row = new ArrayList<>(List.of(Value.of(remark.kind().word())));
    remark
        .sweep()
        .ifPresent(
            sweep -> {
              Stream.of(
                      sweep.basis().standard().label(),
                      sweep.basis().exposure().name(),
                      sweep.unit())
                  .map(Value::of)
                  .forEach(row::add);
              sweep
                  .worst()
                  .ifPresent(
                      point ->
                          DoubleStream.of(
                                  point.z(),
                                  point.kz(),
                                  sweep.permitted(point),
                                  sweep.difference(point))
                              .mapToObj(Value::of)
                              .forEach(row::add));
            });
    row.addAll(Collections.nCopies(8 - row.size(), Value.blank()));
    row.add(Value.of(remark.text()));
    return row;
  }

  /** The audit as a workbook. */
  public Book book(Target target) {
    return AuditBook.of(this, target);
  }
}
