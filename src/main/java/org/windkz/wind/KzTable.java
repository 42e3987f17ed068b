package org.windkz.wind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A printed table of Kz, interpolated linearly. Its first row covers all lower heights. */
public final class KzTable implements Profile {
  /** One printed row. */
  public record Row(double z, double kz) {}

  private record Key(String resource, String column, Units units, String clause) {}

  private static final Map<Key, KzTable> LOADED = new ConcurrentHashMap<>();

  private final List<Row> rows;
  private final Units units;
  private final String clause;

  private KzTable(Key key) {
    List<List<String>> lines = read(key.resource());
    int z = lines.get(0).indexOf("z_" + key.units().height().symbol());
    int kz = lines.get(0).indexOf(key.column());
    this.rows =
        lines.stream()
            .skip(1)
            .map(line -> new Row(Double.parseDouble(line.get(z)), Double.parseDouble(line.get(kz))))
            .toList();
    this.units = key.units();
    this.clause = key.clause();
  }

  static KzTable load(String resource, String column, Units units, String clause) {
    return LOADED.computeIfAbsent(new Key(resource, column, units, clause), KzTable::new);
  }

  private static List<List<String>> read(String resource) {
    try (InputStream in = requireNonNull(KzTable.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> List.of(line.split(",", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The printed rows, lowest first, with heights as printed in this table's units. */
  public List<Row> rows() {
    return rows;
  }

  /** The height of the last row. The table is not extrapolated. */
  public double top() {
    return rows.get(rows.size() - 1).z();
  }

  @Override
  public double kz(double z, Working working) {
    units.heights().require("z", z);
    if (z > top()) {
      throw new OutOfRangeException(
          "z = "
              + Numbers.exact(z)
              + " is above the table's last row, "
              + new Length(top(), units.height())
              + "; use the formula");
    }
    int next = 0;
    while (rows.get(next).z() < z) {
      next++;
    }
    Row above = rows.get(next);
    if (next == 0 || above.z() == z) {
      if (working.wanted()) {
        String note =
            above.z() == z ? "" : "The floor governs: the first row covers all lower heights.";
        working.add(
            "Kz", clause, "the row for " + new Length(above.z(), units.height()), above.kz(), note);
      }
      return above.kz();
    }
    Row below = rows.get(next - 1);
    double kz = below.kz() + (above.kz() - below.kz()) * (z - below.z()) / (above.z() - below.z());
    if (working.wanted()) {
      String formula =
          Numbers.fill(
              "{} + ({} - {}) * ({} - {}) / ({} - {})",
              below.kz(),
              above.kz(),
              below.kz(),
              z,
              below.z(),
              above.z(),
              below.z());
      working.add("Kz", clause, formula, kz, "Linear interpolation between two rows.");
    }
    return kz;
  }
}
