package org.windkz.bench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.windkz.bench.Benchmarks.Ratio;
import org.windkz.site.reader.SiteReader;
import org.windkz.site.reader.Survey;
import org.windkz.table.Ods;
import org.windkz.table.ReadOptions;
import org.windkz.table.TableReader;
import org.windkz.wind.Units;

/** Times the reading of a terrain table, at two sizes. */
final class TerrainTimings {
  private static final Path FOLDER = Path.of("target", "timings");

  private TerrainTimings() {}

  static List<Ratio> take() throws Exception {
    List<Ratio> ratios = new ArrayList<>();
    for (Survey.Form form : List.of(Survey.Form.FROM_AND_TO, Survey.Form.ROW_PER_SECTOR)) {
      // The small table takes so little time that the compiler and the collector would decide it.
      double[] seconds = Benchmarks.medians(10, 21, read(form, 1000), read(form, 100));
      ratios.add(
          new Ratio(
              "Reading an .ods of 8,000 strips with a row per %s, against 800"
                  .formatted(form == Survey.Form.FROM_AND_TO ? "strip" : "sector"),
              1e3 * seconds[0],
              1e3 * seconds[1],
              "ms",
              12));
    }
    return ratios;
  }

  private static Benchmarks.Task read(Survey.Form form, int strips) throws IOException {
    Random random = new Random(1);
    Path file =
        Ods.write(
            Files.createDirectories(FOLDER).resolve(strips + ".ods"),
            Survey.of(random, strips).rows(form, random).stream().map(Ods::row).collect(joining()));
    SiteReader.Stated feet = new SiteReader.Stated(Units.FEET, Optional.empty(), Optional.empty());
    return () ->
        assertThat(
                SiteReader.read(layout -> TableReader.read(file, layout, ReadOptions.NONE), feet)
                    .sectors()
                    .get("N"))
            .hasSize(strips);
  }
}
