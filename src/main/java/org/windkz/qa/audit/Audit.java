package org.windkz.qa.audit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.poi.ss.usermodel.Workbook;
import org.windkz.qa.audit.drive.Driver;
import org.windkz.qa.audit.find.Survey;
import org.windkz.qa.audit.find.Surveyor;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.judge.Judge;
import org.windkz.qa.audit.report.Report;
import org.windkz.qa.audit.sheet.Evaluator;
import org.windkz.qa.audit.sheet.Spreadsheet;

/** The audit of one workbook: find, drive, judge, report. */
public final class Audit {
  /** A chain of formulas is followed by recursion. */
  private static final long STACK_BYTES = 512L << 20;

  private Audit() {}

  /** Audits a workbook in memory, which is reported under a name. */
  public static Report of(String name, Workbook workbook, Request request) {
    try {
      return CompletableFuture.supplyAsync(
              () -> run(name, new Spreadsheet(workbook), request),
              task -> new Thread(null, task, "audit", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static Report run(String name, Spreadsheet book, Request request) {
    Evaluator evaluator = new Evaluator(book);
    Survey survey = new Surveyor(book, evaluator, request).survey();
    Driver driver = new Driver(book, evaluator);
    return new Report(name, new Judge(survey, request).judge(driver::drive), book::written);
  }
}
