package org.windkz.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.windkz.file.FileProblem;
import org.windkz.file.OutputFiles;
import org.windkz.workbook.Target;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a command that reads a file and reports on it. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Also writes a workbook (.xlsx). A file of that name that may hold your work is kept as a"
              + " backup.")
  private @Nullable Path out;

  @Option(names = "--csv", description = "Prints machine-readable rows in place of the summary.")
  boolean csv;

  @Mixin private TargetOption host = new TargetOption();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Refuses an output that cannot be written, before any work is done. */
  void check(Path input) {
    if (out == null) {
      return;
    }
    check("--out", out, input);
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new FileProblem(
          out, "--out writes a workbook, so the name must end in .xlsx; --csv prints rows");
    }
  }

  /** Refuses an output that is also an input, or cannot be written. */
  static void check(String option, Path out, Path input) {
    try {
      if (Files.exists(out) && Files.exists(input) && Files.isSameFile(input, out)) {
        throw new FileProblem(
            out, "is also the input, which windkz never changes; give " + option + " another name");
      }
    } catch (IOException e) {
      throw FileProblem.of(out, "write it", e);
    }
    OutputFiles.requireWritable(out);
  }

  /** Writes the workbook, if one was asked for. */
  void write(Function<Target, OutputFiles.Content> workbook) {
    write(workbook, Map.of());
  }

  /** Writes the workbook, if one was asked for, and other files with it: all of them or none. */
  void write(
      Function<Target, OutputFiles.Content> workbook, Map<Path, OutputFiles.Content> others) {
    Map<Path, OutputFiles.Content> files = new LinkedHashMap<>(others);
    if (out != null) {
      files.put(out, workbook.apply(host.target));
    }
    OutputFiles.write(files, ((Subcommand) requireNonNull(command).userObject()).terminal()::warn);
  }
}
