package org.windkz.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.windkz.Program;
import org.windkz.bench.Benchmarks.Ratio;

/**
 * Times {@code site --out} and POI alone, each in a process of its own with the same Java options.
 */
final class SiteTimings {
  private SiteTimings() {}

  static Ratio take() throws Exception {
    Path book = Files.createDirectories(Path.of("target", "timings")).resolve("study.xlsx");
    String[] site =
        ("site templates/sample-site.csv --height 30 --edition 7-22 --speed 150 --out " + book)
            .split(" ", -1);
    double[] seconds =
        Benchmarks.medians(
            1,
            7,
            () -> assertThat(Program.windkz(Path.of("."), OpenInPoi.OPTIONS, site).exit()).isZero(),
            () -> assertThat(OpenInPoi.firstSheet(book)).contains("Summary"));
    return new Ratio(
        "site --out on the sample, against POI opening that workbook",
        seconds[0],
        seconds[1],
        "s",
        2);
  }
}
