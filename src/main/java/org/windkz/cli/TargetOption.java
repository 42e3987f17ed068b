package org.windkz.cli;

import org.windkz.workbook.Target;
import picocli.CommandLine.Option;

/** The {@code --for} option of every command that writes a workbook. */
final class TargetOption {
  @Option(
      names = "--for",
      paramLabel = "HOST",
      description =
          "plain (default) has built-in formulas only and opens anywhere; excel (the add-in), calc"
              + " (the LibreOffice extension) and lambda (Excel with nothing to install) add calls"
              + " to the windkz functions as that host stores them.")
  Target target = Target.PLAIN;
}
