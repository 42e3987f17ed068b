package org.windkz.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.windkz.Program;
import org.windkz.bench.Benchmarks.Ratio;

/** Times whole commands, each in a process of its own. */
final class CommandTimings {
  private static final Path FOLDER = Path.of("target", "timings");

  private CommandTimings() {}

  static Ratio check() throws Exception {
    double[] seconds = Benchmarks.medians(0, 3, check(100_000), check(10_000));
    return new Ratio(
        "check --out on 100,000 cases in a 512 MB heap, against 10,000",
        seconds[0],
        seconds[1],
        "s",
        10);
  }

  static Ratio start() throws Exception {
    Path source =
        Files.writeString(
            Files.createDirectories(FOLDER).resolve("Empty.java"),
            "class Empty { public static void main(String[] a) {} }");
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, source.toString()))
        .isZero();
    double[] seconds =
        Benchmarks.medians(
            2,
            21,
            () ->
                assertThat(Program.run(Path.of("."), List.of("./windkz", "eval", "KZ(66,1)")).out())
                    .startsWith("0.822"),
            () ->
                assertThat(Program.run(FOLDER, List.of(Program.JAVA, "-cp", ".", "Empty")).exit())
                    .isZero());
    return new Ratio(
        "windkz eval 'KZ(66,1)', against an empty JVM",
        1e3 * seconds[0],
        1e3 * seconds[1],
        "ms",
        10);
  }

  /** One case in five follows a change of roughness, and about a quarter are misses to diagnose. */
  private static Benchmarks.Task check(int cases) throws IOException {
    StringBuilder text = new StringBuilder("case,standard,z (ft),exposure,upwind,x,Kz\n");
    for (int i = 0; i < cases; i++) {
      int z = 15 + i % 397;
      double hand = 2.01 * Math.pow(z / 900.0, 2 / 9.5) - (i % 7 == 0 ? 0.1 : 0);
      text.append(
          String.format(
              Locale.ROOT,
              "case %d,7-16,%d,%s,%.2f%n",
              i,
              z,
              i % 5 == 0 ? "B,C,0.3" : "C,,",
              hand));
    }
    Files.writeString(Files.createDirectories(FOLDER).resolve(cases + ".csv"), text);
    return () ->
        assertThat(
                Program.windkz(
                        FOLDER,
                        List.of("-Xmx512m"),
                        "check",
                        cases + ".csv",
                        "--out",
                        cases + ".xlsx")
                    .out())
            .contains(cases + " checked");
  }
}
