package org.windkz.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Refusal;
import org.windkz.function.Value;
import org.windkz.function.Vocabulary;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.Audit;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.report.AuditBook;
import org.windkz.qa.audit.report.Printout;
import org.windkz.qa.audit.report.Report;
import org.windkz.table.InputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windkz audit}. */
@Command(
    name = "audit",
    sortOptions = false,
    description =
        "Checks the Kz and qz of a calc sheet as saved, then from 0 to 500 ft in each exposure.",
    footer = {
      "",
      "Example: windkz audit wind.xlsx --standard 7-22 --out audit.xlsx",
      "The exit code is 0 if sound, 1 with findings, and 2 if something was not checked."
    })
final class AuditCommand extends Subcommand {
  @Parameters(
      paramLabel = "WORKBOOK",
      description = "An .xlsx, .xlsm or .xls file. It is never changed.")
  private Path file = Path.of("");

  @Option(
      names = "--standard",
      paramLabel = "S",
      description =
          "7-05, 7-10, 7-16, 7-22, LTS, LRFDLTS or bridge (default: the one that the sheet names or"
              + " matches).")
  private @Nullable String standard;

  @Option(
      names = "--procedure",
      paramLabel = "P",
      description =
          "directional, envelope or cladding: decides whether the 30 ft floor in B belongs"
              + " (default: either is accepted).")
  private @Nullable String procedure;

  @Option(
      names = "--kz",
      paramLabel = "CELL",
      description = "The Kz cell, such as Sheet1!B5, or a range of them.")
  private @Nullable String kz;

  @Option(names = "--z", paramLabel = "CELL", description = "The cell for the height. Needs --kz.")
  private @Nullable String z;

  @Option(
      names = "--exposure",
      paramLabel = "CELL",
      description = "The cell for the exposure (needs --kz), or the letter B, C or D.")
  private @Nullable String exposure;

  @Option(
      names = "--units",
      paramLabel = "U",
      description = "ft or m: the unit of the height's cell.")
  private @Nullable String units;

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    boolean letter = exposure != null && exposure.matches("(?i)\\s*[A-Z]\\s*");
    if (exposure != null && letter && !exposure.matches("(?i)\\s*[BCD]\\s*")) {
      throw new Refusal("--exposure must be a cell, or B, C or D");
    }
    if (kz == null && (z != null || (exposure != null && !letter))) {
      throw new Refusal("a cell in --z or --exposure needs --kz");
    }
    Request request =
        new Request(
            Optional.ofNullable(standard).map(text -> Standard.read("--standard", Value.of(text))),
            Optional.ofNullable(procedure)
                .map(text -> Vocabulary.PROCEDURES.read("--procedure", Value.of(text))),
            Optional.ofNullable(units)
                .map(text -> Vocabulary.UNITS.read("--units", Value.of(text))),
            Optional.ofNullable(kz),
            Optional.ofNullable(z),
            Optional.ofNullable(exposure));
    output.check(file);
    Report audit = Audit.of(String.valueOf(file.getFileName()), InputFiles.workbook(file), request);
    output.write(target -> AuditBook.of(audit, target)::writeTo);
    if (output.csv) {
      Printout.csv(audit, terminal.out());
    } else {
      Printout.text(audit, terminal.out());
    }
    if (audit.hasFindings()) {
      return Main.FINDINGS;
    }
    Optional<String> obstacle = audit.obstacle();
    obstacle.ifPresent(terminal::warn);
    return obstacle.isEmpty() ? Main.FINE : Main.UNUSABLE;
  }
}
