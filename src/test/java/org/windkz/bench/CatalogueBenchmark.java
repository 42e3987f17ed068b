package org.windkz.bench;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.function.WorksheetFunction;

/**
 * KZ through the catalogue, against its formula in bare Java. The bare loop finds alpha and zg
 * once.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
public class CatalogueBenchmark {
  private static final int HEIGHTS = 10_000;

  private final WorksheetFunction kz = Catalogue.get("KZ");
  private final double[] heights = new Random(1).doubles(HEIGHTS, 5, 500).toArray();
  private final Value range = Value.Grid.of(HEIGHTS, 1, (row, column) -> Value.of(heights[row]));

  // Not final, so that the compiler cannot fold them.
  public double z = 66;
  public double z0 = 0.3;

  @Benchmark
  @OperationsPerInvocation(HEIGHTS)
  public Value range() {
    return kz.call(range, Value.of(z0));
  }

  @Benchmark
  @OperationsPerInvocation(HEIGHTS)
  public double[] bareLoop() {
    double exponent = 2 / (6.62 * Math.pow(z0, -0.133));
    double zg = 1273 * Math.pow(z0, 0.125);
    double[] results = new double[HEIGHTS];
    for (int i = 0; i < HEIGHTS; i++) {
      results[i] = 2.01 * Math.pow(Math.min(Math.max(heights[i], 15), zg) / zg, exponent);
    }
    return results;
  }

  @Benchmark
  public Value call() {
    return kz.call(Value.of(z), Value.of(z0));
  }

  @Benchmark
  public double bareCall() {
    double zg = 1273 * Math.pow(z0, 0.125);
    return 2.01 * Math.pow(Math.min(Math.max(z, 15), zg) / zg, 2 / (6.62 * Math.pow(z0, -0.133)));
  }
}
