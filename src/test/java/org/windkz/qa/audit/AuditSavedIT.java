package org.windkz.qa.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.Calc;
import org.windkz.CalcDocument;
import org.windkz.Sheets;
import org.windkz.cli.Cli;

/** Files as a real spreadsheet saves them, which POI does not write. */
class AuditSavedIT {
  @Test
  void anXlsFileMayHoldFunctionsNewerThanItsFormat(@TempDir Path folder) throws Exception {
    Path made =
        Calcs.write(
            folder.resolve("calc.xlsx"),
            Calcs.INPUTS
                + "B5 =IFERROR(2.01*(B1/B4)^(2/B3),0.85);Data!A1 Terrain;Data!B1 Length"
                + " (ft);Data!A2 =IFERROR('D','C')");
    try (Calc calc = Calc.start();
        CalcDocument document = calc.open(Sheets.open(made))) {
      document.calculateAll();
      Path saved = document.savedAsXls();
      assertThat(Calcs.audit(saved, "").out()).contains("no 15 ft floor");
      assertThat(
              Cli.run("site", saved.toString(), "--height", "30", "--edition", "7-16", "--csv")
                  .out())
          .contains(",D,1.162");
    }
  }
}
