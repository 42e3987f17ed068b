package org.windkz.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.windkz.host.poi.PoiFunctions;

/** Our functions in POI's evaluator on an .xlsx sheet, against the same in built-in formulas. */
@State(Scope.Thread)
// POI is large, and takes long to compile on few cores.
@Warmup(iterations = 12, time = 1)
public class PoiBenchmark {
  /** Kz of the height in column A and the z0 in column B; # is the row. */
  static final String BUILT_IN_KZ = "2.01*MIN(MAX(A#,15)/(1273*B#^0.125),1)^(2/(6.62*B#^-0.133))";

  private static final int ROWS = 200;

  private final Computed kz = new Computed("KZ(A#,B#)");
  private final Computed kzBuiltIn = new Computed(BUILT_IN_KZ);
  private final Computed transition = new Computed("KZ_TRANSITION(A#,B#,C#,D#)");
  private final Computed transitionBuiltIn =
      new Computed(
          "6.62*B#^-0.133",
          "1273*B#^0.125",
          "2.01*MIN(MAX(A#,15)/F#,1)^(2/E#)",
          "2.01*(33/F#)^(2/E#)",
          "6.62*C#^-0.133",
          "1273*C#^0.125",
          "2.01*MIN(MAX(A#,15)/J#,1)^(2/I#)",
          "2.01*(33/J#)^(2/I#)",
          "0.621*10^(-((L#-H#)^2)-2.3)",
          "IF(L#<H#,6.21,62.1)",
          "IF(D#<=M#,1,IF(D#>=N#,0,LOG10(N#/D#)/LOG10(N#/M#)))",
          "MEDIAN((H#-L#)*K#/L#*O#,G#-K#,K#-G#)",
          "K#+P#");

  /** Rows of z, upwind z0, downwind z0 and x, each followed by the formulas. */
  private static final class Computed {
    private final List<Cell> results = new ArrayList<>();
    private final FormulaEvaluator evaluator;

    Computed(String... formulas) {
      XSSFWorkbook book = new XSSFWorkbook();
      PoiFunctions.register(book);
      Sheet sheet = book.createSheet();
      for (int r = 0; r < ROWS; r++) {
        Row row = sheet.createRow(r);
        double[] inputs = {5 + r, 0.066, 1, 0.37};
        for (int c = 0; c < inputs.length; c++) {
          row.createCell(c).setCellValue(inputs[c]);
        }
        for (String formula : formulas) {
          row.createCell(row.getLastCellNum()).setCellFormula(formula.replace("#", "" + (r + 1)));
        }
        results.add(row.getCell(row.getLastCellNum() - 1));
      }
      evaluator = book.getCreationHelper().createFormulaEvaluator();
    }

    double sum() {
      evaluator.clearAllCachedResultValues();
      return results.stream().mapToDouble(cell -> evaluator.evaluate(cell).getNumberValue()).sum();
    }
  }

  /** Refuses to time two things that do not give the same answer. */
  public PoiBenchmark() {
    assertThat(kz.sum()).isPositive().isCloseTo(kzBuiltIn.sum(), within(1e-9));
    assertThat(transition.sum()).isPositive().isCloseTo(transitionBuiltIn.sum(), within(1e-9));
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public double kz() {
    return kz.sum();
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public double kzBuiltIn() {
    return kzBuiltIn.sum();
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public double transition() {
    return transition.sum();
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public double transitionBuiltIn() {
    return transitionBuiltIn.sum();
  }
}
