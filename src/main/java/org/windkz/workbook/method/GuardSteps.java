package org.windkz.workbook.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;

/** The guard's steps: a row for each station i and each earlier station j before i - 1. */
final class GuardSteps {
  /** One step, from station {@code from} to station {@code to}. */
  record Pair(int to, int from) {}

  final List<Pair> pairs = new ArrayList<>();
  final Column roughest = Column.of("Roughest strip", Styles.GENERAL);
  final Column k33 = Column.of("K33,d\nEq. C27.3-1", Styles.KZ).span(2);
  final Column f = Column.of("F\nC27.3-7", Styles.KZ);
  final Table table;

  private final Column kz = Column.of("Step\nC27.3.1", Styles.KZ);

  GuardSteps(
      Page page,
      MergedStrips ground,
      Constants constants,
      Slot method,
      IntFunction<Slot> stationKz) {
    for (int to = 2; to < ground.size(); to++) {
      for (int from = 0; from < to - 1; from++) {
        pairs.add(new Pair(to, from));
      }
    }
    Measures measures = constants.measures();
    page.section("The guard (windkz): making ground smoother cannot slow the wind");
    page.note(
        "An ordinary step sees only the strip just upwind, so a thin strip could hide the sea. Each"
            + " row is one step from an earlier station over all the strips between, taken as the"
            + " roughest of them. It is empty unless that is rougher than the ground it starts"
            + " from.");
    Column to = Column.of("To station", Styles.GENERAL);
    Column from = Column.of("From station", Styles.GENERAL);
    Column length =
        Column.of(Formula.join("Summed length, ", measures.distance()), Styles.KZ).span(2);
    Column kzd = Column.of("Kzd\nEq. C27.3-1", Styles.KZ).span(2);
    Column x0 =
        Column.of(Formula.join("x0, ", measures.distance(), "\nEq. C27.3-8"), Styles.SMALL).span(2);
    Column deltaK = Column.of("ΔK, capped\nEq. C27.3-6", Styles.KZ).span(2);
    table =
        new Table(
            page, pairs.size(), List.of(to, from, roughest, length, k33, kzd, x0, f, deltaK, kz));
    for (int row = 0; row < pairs.size(); row++) {
      int i = pairs.get(row).to();
      int j = pairs.get(row).from();
      table.put(row, to, i);
      table.put(row, from, j);
      Formula between = ground.at(j + 1, ground.z0).through(ground.at(i, ground.z0));
      table
          .at(row, roughest)
          .set(
              Formula.of("{0}+MATCH(MAX({1}),{1},0)", j, between)
                  .when(Formula.of("MAX({0})>{1}", between, ground.at(j, ground.z0)))
                  .when(Formula.of("AND({0},{1}='guarded')", ground.exists(i), method)));
      Slot x =
          put(
              row,
              length,
              Formula.of(
                  "SUM({0})",
                  ground.at(j + 1, ground.length).through(ground.at(i, ground.length))));
      Slot k33u = ground.at(j, ground.k33);
      Slot k33d = put(row, k33, ofRoughest(row, ground.table.all(ground.k33)));
      Slot down = put(row, kzd, ofRoughest(row, ground.table.all(ground.kz)));
      Slot factor =
          put(
              row,
              f,
              Equations.f(
                  x,
                  put(row, x0, Equations.x0(constants.c3(), k33u, k33d)),
                  constants.x1ToRougher()));
      Slot increment =
          put(
              row,
              deltaK,
              Equations.capped(
                  Equations.uncapped(k33u, k33d, down, factor), ground.at(j, ground.kz), down));
      put(
          row,
          kz,
          Equations.stepToRougher(
              Formula.of("{0}+{1}", down, increment), stationKz.apply(j), down));
    }
  }

  private Slot put(int row, Column column, Formula formula) {
    return table.at(row, column).set(formula.when(applies(row)));
  }

  Formula applies(int row) {
    return Formula.of("ISNUMBER({0})", table.at(row, roughest));
  }

  /** The roughest strip's value, from a range with a cell per strip. */
  Formula ofRoughest(int row, Formula perStrip) {
    return Formula.of("INDEX({0},{1}+1)", perStrip, table.at(row, roughest));
  }

  /** The range of the steps to a station from 2 on, among cells that stand one to a pair. */
  Formula stepsTo(int station, IntFunction<Slot> cell) {
    int first = pairs.indexOf(new Pair(station, 0));
    return cell.apply(first).through(cell.apply(first + station - 2));
  }

  Formula stepsTo(int station) {
    return stepsTo(station, row -> table.at(row, kz));
  }
}
