package org.windkz.workbook.fetch;

import java.util.List;
import java.util.function.IntFunction;
import org.windkz.wind.Working;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.method.Equations;

/** Prints the largest of the guard's steps to each station. */
final class GuardSteps {
  private GuardSteps() {}

  /**
   * Writes the table.
   *
   * @param stations the range of the stations' Kz
   * @param result the cell, in the table of stations, that takes the step to one from 2 on
   */
  static void write(GroundTable site, Formula stations, IntFunction<Slot> result) {
    Page page = site.steps.page();
    MergedStrips ground = site.ground;
    GuardCells guard = site.cells.guard;
    Formula unit = site.constants.measures().distance();
    page.section("The guard (windkz): a thin strip must not hide smoother ground upwind");
    page.note(
        "An ordinary step sees only the strip just upwind, so a thin strip could hide the sea. The"
            + " guard also steps from each earlier station (u) over all the strips between, taken"
            + " as the roughest of them (d), if that is rougher than u. The equations and limits"
            + " are the same, and x is the strips' whole length. Here is the largest such step to"
            + " each station that has one.");
    Column to = Column.of("To station", Styles.GENERAL).span(2);
    Column from = Column.of("From station", Styles.GENERAL).span(2);
    Column roughest = Column.of("Roughest strip", Styles.GENERAL).span(2);
    Column x = Column.of(Formula.join("x, ", unit), Styles.SMALL);
    Column x0 = Column.of(Formula.join("x0, ", unit), Styles.SMALL);
    Column x1 = Column.of(Formula.join("x1, ", unit), Styles.TWO);
    Column f = Column.of("F", Styles.FINE);
    Column deltaK = Column.of("ΔK", Styles.FINE);
    Column raw = Column.of("Own Kz + ΔK", Styles.FINE).span(2);
    Column step = Column.of("Within the limits", Styles.FINE).span(2);
    Table table =
        new Table(
            page, ground.size() - 2, List.of(to, from, roughest, x, x0, x1, f, deltaK, raw, step));
    for (int i = 2; i < ground.size(); i++) {
      Formula steps = guard.stepsTo(i, site.height);
      PrintedRow line = new PrintedRow(table, i - 2, Formula.of("COUNT({0})>0", steps));
      line.put(to, i);
      Slot j = line.put(from, Formula.of("MATCH(MAX({0}),{0},0)-1", steps));
      Slot over = line.put(roughest, GuardCells.ofStrip(guard.roughestTo(i), j));
      Formula k33u = GuardCells.ofStrip(ground.table.all(ground.k33), j);
      Formula k33d = GuardCells.ofStrip(ground.table.all(ground.k33), over);
      Formula kzd = GuardCells.ofStrip(site.ownKz(), over);
      Formula length =
          Formula.of(
              "{0}-{1}",
              GuardCells.ofStrip(ground.table.all(ground.near), j), ground.at(i, ground.near));
      Slot factor =
          line.put(
              f,
              Equations.f(
                  line.put(x, length),
                  line.put(x0, Equations.x0(site.constants.c3(), k33u, k33d)),
                  line.put(x1, site.constants.x1ToRougher())));
      Slot increment =
          line.put(
              deltaK, KzCells.deltaK(k33u, k33d, GuardCells.ofStrip(site.ownKz(), j), kzd, factor));
      Slot sum = line.put(raw, Formula.of("{0}+{1}", kzd, increment));
      Formula before = GuardCells.ofStrip(site.cells.stations.all(site.height), j);
      result.apply(i).set(Formula.part(line.put(step, Equations.stepToRougher(sum, before, kzd))));
    }

    Formula row = Formula.of("{0}-2", ground.last);
    Formula several = Formula.of("SUM({0})>1", ground.last);
    Slot u = site.pick("From station", Styles.GENERAL, table.all(from), row, several);
    Slot d = site.pick("Roughest strip", Styles.GENERAL, table.all(roughest), row, several);
    inFull(site, u, d, site.pick("x", Styles.SMALL, table.all(x), row, several), stations);
  }

  /** The guard's step to the site, from station u over ground like that of strip d. */
  private static void inFull(GroundTable site, Slot u, Slot d, Slot x, Formula stations) {
    Formula shown = Formula.of("ISNUMBER({0})", u);
    site.steps.section("The guard: its step to the site in full");
    site.steps
        .page()
        .note(
            Formula.either(
                shown,
                Formula.join(
                    "Strip ",
                    u,
                    " is u, and strip ",
                    d,
                    " is d. Kz before is that of station ",
                    u,
                    "."),
                "The guard has no step to the site."));
    ChangeSteps change =
        new ChangeSteps(
            site,
            u,
            site.pick("K33,d", Styles.FINE, site.ground.table.all(site.ground.k33), d, shown),
            site.pick("Kzd", Styles.FINE, site.ownKz(), d, shown),
            shown);
    Slot increment = change.deltaK(x, "");
    change.add(
        new Step("The guard's step", "", Working.OURS)
            .is(change.limited(increment, site.pick("Kz before", Styles.FINE, stations, u, shown)))
            .format(Styles.FINE));
  }
}
