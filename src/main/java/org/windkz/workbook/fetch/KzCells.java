package org.windkz.workbook.fetch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.method.Constants;
import org.windkz.workbook.method.Equations;

/**
 * Kz at the site at several heights, by the stations and by the weighted sum. A column is a height.
 */
public final class KzCells {
  final Page page;
  final Constants constants;
  final MergedStrips ground;
  final GuardCells guard;

  /** Each strip's equilibrium Kz. */
  final Table own;

  final Table stations;
  final List<Column> heights;

  private final List<Slot> weighted = new ArrayList<>();

  /**
   * Writes the working under the strips.
   *
   * @param z at most thirteen heights
   * @param guarded whether the stations take the guard
   */
  public KzCells(StripCells strips, Constants constants, List<?> z, Formula guarded) {
    this.page = strips.page;
    this.constants = constants;
    ground = new MergedStrips(strips, constants);
    int size = ground.size();
    heights = z.stream().map(height -> Column.of(height, Styles.FINE)).toList();
    own = byHeight("Each strip's equilibrium Kz", size, i -> "Strip " + i);
    stations = byHeight("Kz at each station", size, i -> "Station " + i);
    guard = new GuardCells(this, guarded);
    Table terms =
        byHeight(
            "The weighted sum",
            size,
            i -> i + 1 < size ? "Strip " + i + " adds" : "Kz at the site");
    for (Column height : heights) {
      Slot kzd = own.at(size - 1, height);
      for (int i = 0; i < size; i++) {
        own.put(
            i,
            height,
            constants.kz(own.heading(height), ground.at(i, ground.zg), ground.at(i, ground.alpha)));
        stations.put(i, height, i == 0 ? own.at(0, height) : station(i, height));
        if (i + 1 < size) {
          terms.put(i, height, term(i, own.at(i, height), kzd));
        }
      }
      weighted.add(
          terms.put(
              size - 1,
              height,
              Formula.of(
                  "{0}+SUM({1})", kzd, terms.at(0, height).through(terms.at(size - 2, height)))));
    }
  }

  /** A table with a column for each height, after one of labels. */
  Table byHeight(String section, int rows, IntFunction<String> label) {
    page.section(section);
    Column labels = Column.of("At the height", Styles.GENERAL).span(2);
    Table table =
        new Table(page, rows, Stream.concat(Stream.of(labels), heights.stream()).toList());
    for (int row = 0; row < rows; row++) {
      table.put(row, labels, label.apply(row));
    }
    return table;
  }

  private Formula station(int i, Column height) {
    Slot k33u = ground.at(i - 1, ground.k33);
    Slot k33d = ground.at(i, ground.k33);
    Slot kzd = own.at(i, height);
    Slot before = stations.at(i - 1, height);
    Formula deltaK = deltaK(k33u, k33d, own.at(i - 1, height), kzd, ground.at(i, ground.f));
    Formula step = Equations.step(k33u, k33d, Formula.of("{0}+{1}", kzd, deltaK), before, kzd);
    return Formula.either(
        ground.has(i),
        i < 2 ? step : Formula.of("MAX({0},{1})", step, guard.stepsTo(i, height)),
        before);
  }

  private Formula term(int i, Slot kzu, Slot kzd) {
    Function<Column, Formula> atEdge =
        f -> deltaK(ground.at(i, ground.k33), ground.ofSite(ground.k33), kzu, kzd, ground.at(i, f));
    return Formula.of("{0}-{1}", atEdge.apply(ground.fNear), atEdge.apply(ground.fFar));
  }

  /** Eq. C27.3-6, with its cap. */
  static Formula deltaK(Object k33u, Object k33d, Object kzu, Object kzd, Object f) {
    return Equations.capped(Equations.uncapped(k33u, k33d, kzd, f), kzu, kzd);
  }

  /** Kz at a station, by height. Station 0 is the upwind equilibrium. */
  public List<Slot> station(int number) {
    return heights.stream().map(height -> stations.at(number, height)).toList();
  }

  /** Kz at the site by the stations, by height. */
  public List<Slot> byStations() {
    return station(ground.size() - 1);
  }

  /**
   * What gives the stations their value at the site, in words.
   *
   * @param place which of the heights, from 1
   */
  public Formula lastStep(Slot place) {
    BiFunction<Table, Object, Formula> at =
        (table, row) ->
            Formula.of(
                "INDEX({0},{1},{2})",
                table
                    .at(0, heights.get(0))
                    .through(table.at(table.size() - 1, heights.get(heights.size() - 1))),
                row,
                place);
    Formula kzd = at.apply(own, ground.size());
    Formula increment =
        deltaK(
            Formula.of("INDEX({0},{1})", ground.table.all(ground.k33), ground.last),
            ground.ofSite(ground.k33),
            at.apply(own, ground.last),
            kzd,
            GuardCells.ofStrip(ground.table.all(ground.f), ground.last));
    Function<Formula, Formula> is =
        value ->
            Formula.of(
                "{0}=0",
                Equations.snap(Formula.of("{0}-({1})", at.apply(stations, ground.size()), value)));
    return Formula.of(
        "IF({0},{1},IF({2},{3},IF({4},{5},{6})))",
        is.apply(kzd),
        "the own Kz of the ground at the site",
        is.apply(Formula.of("{0}+{1}", kzd, increment)),
        "the commentary's equation for the last change",
        is.apply(at.apply(stations, ground.last)),
        "the stations' limit: the Kz leaving the strip before",
        "windkz's guard on the stations");
  }

  /** Kz at the site by the weighted sum, by height. */
  public List<Slot> weighted() {
    return List.copyOf(weighted);
  }
}
