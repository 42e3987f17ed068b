package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.Sheets;
import org.windkz.workbook.Target;

/** The workbooks that the commands which read a file write from the samples. */
final class WrittenBooks {
  static final List<String> COMMANDS =
      List.of(
          "site templates/sample-site.csv --height 40 --edition 7-16 --speed 150 --kd 0.85 --topo"
              + " ridge,80,200,50",
          "check templates/sample-hand-calcs.csv",
          "audit templates/sample-faulty.xlsx");

  private WrittenBooks() {}

  static XSSFWorkbook of(String command, Target target, Path folder) throws IOException {
    Path out = folder.resolve("out.xlsx");
    Cli run =
        Cli.run(
            Stream.concat(
                    Stream.of(command.split(" ", -1)),
                    Stream.of("--for", target.name(), "--out", out.toString()))
                .toArray(String[]::new));
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    return Sheets.open(out);
  }
}
