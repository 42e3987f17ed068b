package org.windkz.workbook.fetch;

import static org.windkz.workbook.method.Equations.snap;

import java.util.List;
import org.windkz.wind.Station.Governs;
import org.windkz.workbook.Equation;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.method.Equations;

/**
 * Prints the commentary's steps from station to station, the last of them in full, and the guard.
 */
public final class StationSteps {
  private final GroundTable site;
  private final MergedStrips ground;
  private final Table table;
  private final Column number = Column.of("Station", Styles.GENERAL);
  private final Column x;
  private final Column x0;
  private final Column x1;
  private final Column f = Column.of("F", Styles.FINE);
  private final Column deltaK = Column.of("ΔK", Styles.FINE);
  private final Column raw = Column.of("Own Kz + ΔK", Styles.FINE);
  private final Column step = Column.of("Within the limits", Styles.FINE);
  private final Column guard = Column.of("Guard's step", Styles.FINE);
  private final Column kz = Column.of("Kz", Styles.FINE).as(Look.RESULT);
  private final Column governs = Column.of("Governs", Styles.GENERAL).span(3);
  private final Column stepwise = Column.of("Kz without the guard", Styles.FINE).span(2);
  private final Slot result;

  /** Writes the working. */
  public StationSteps(GroundTable site) {
    this.site = site;
    ground = site.ground;
    Page page = site.steps.page();
    Formula unit = site.constants.measures().distance();
    page.section("The stations (C27.3.1): Kz is carried from strip to strip");
    page.note(
        "Station i is the downwind end of strip i, and the last is the site. Each step"
            + " is one change, from the strip before (u) to this one (d), whose length is x."
            + " K33,u and Kzu are strip u's own values, not the carried ones. \"Kz before\""
            + " is the carried Kz of the station before, and Kzd is this strip's own.\n"
            + "1."
            + " "
            + ChangeSteps.LIMITS
            + "\n"
            + "2. To smoother ground, the step is max(Kzd + ΔK; Kz before). This is the lower"
            + " limit.\n"
            + "3. To rougher ground, it is min(Kzd + ΔK; max(Kz before; Kzd)). This is the"
            + " upper limit, in which the inner max is windkz's.\n"
            + "4. A station takes the larger of this step and windkz's guard, which is worked"
            + " below.");
    x = Column.of(Formula.join("x, ", unit), Styles.SMALL);
    x0 = Column.of(Formula.join("x0, ", unit), Styles.SMALL);
    x1 = Column.of(Formula.join("x1, ", unit), Styles.TWO);
    table =
        new Table(
            page,
            ground.size(),
            List.of(number, x, x0, x1, f, deltaK, raw, step, guard, kz, governs, stepwise));
    PrintedRow line = new PrintedRow(table, 0, ground.has(0));
    line.put(number, 0);
    line.put(stepwise, line.put(kz, site.cells.own.at(0, site.height)));
    line.put(governs, "its own Kz");
    for (int i = 1; i < ground.size(); i++) {
      station(i);
    }
    Slot limited = lastInFull();
    GuardSteps.write(site, table.all(kz), i -> table.at(i, guard));
    result = atTheSite(limited);
  }

  private void station(int i) {
    PrintedRow line = new PrintedRow(table, i, ground.has(i));
    Slot k33u = ground.at(i - 1, ground.k33);
    Slot k33d = ground.at(i, ground.k33);
    Slot kzd = site.cells.own.at(i, site.height);
    line.put(number, i);
    line.put(x, ground.length(i, i));
    line.put(x0, ground.at(i, ground.x0));
    line.put(x1, site.constants.x1(k33u, k33d));
    Formula uncapped = Equations.uncapped(k33u, k33d, kzd, line.put(f, ground.at(i, ground.f)));
    Slot increment =
        line.put(deltaK, Equations.capped(uncapped, site.cells.own.at(i - 1, site.height), kzd));
    Slot sum = line.put(raw, Formula.of("{0}+{1}", kzd, increment));
    Slot limited = line.put(step, Equations.step(k33u, k33d, sum, table.at(i - 1, kz), kzd));
    line.put(stepwise, Equations.step(k33u, k33d, sum, table.at(i - 1, stepwise), kzd));
    Slot value = line.put(kz, Formula.of("MAX({0})", limited.through(table.at(i, guard))));
    line.put(
        governs,
        Formula.of(
            "IF({0}>0,{3},IF({1}>0,{4},IF({1}<0,{5},IF({2}<>0,{6},{7}))))",
            difference(value, limited),
            difference(limited, sum),
            difference(uncapped, increment),
            Governs.GUARD.label(),
            Governs.LOWER_LIMIT.label(),
            Governs.UPPER_LIMIT.label(),
            Governs.CAP.label(),
            Governs.EQUATION.label()));
  }

  private Slot lastInFull() {
    Steps steps = site.steps;
    steps.section("The stations: the last step in full");
    Formula shown = Formula.of("SUM({0})>0", ground.last);
    Formula previous = Formula.of("{0}-1", ground.last);
    ChangeSteps change = new ChangeSteps(site, previous, shown);
    Slot increment =
        change.deltaK(site.pick("x", Styles.SMALL, table.all(x), ground.last, shown), "");
    Slot before = site.pick("Kz before", Styles.FINE, table.all(kz), previous, shown);
    return change.add(
        new Step("Within the limits", "", "Eq. C27.3-5")
            .is(change.limited(increment, before))
            .format(Styles.FINE));
  }

  private Slot atTheSite(Slot limited) {
    Steps steps = site.steps;
    steps.section("The stations: Kz at the site");
    Formula shown = Formula.of("SUM({0})>0", ground.last);
    Slot leap =
        site.pick(
            "The guard's step",
            Styles.FINE,
            table.all(guard),
            ground.last,
            Formula.of("SUM({0})>1", ground.last));
    return steps.add(
        new Step(
                "Kz by the stations",
                "Kz",
                Formula.either(
                    Formula.of("{0}>0", difference(atSite(kz), stepwise())),
                    "windkz's guard",
                    "C27.3.1"))
            .is(
                Equation.of("{the last step}", limited)
                    .unless(Formula.of("NOT({0})", shown), Equation.of("{Kzd}", site.kzd))
                    .unless(
                        Formula.of("ISNUMBER({0})", leap),
                        Equation.of("max({the last step}; {the guard's step})", limited, leap)))
            .format(Styles.FINE)
            .result());
  }

  private static Formula difference(Object a, Object b) {
    return snap(Formula.of("{0}-{1}", a, b));
  }

  private Formula atSite(Column column) {
    return GuardCells.ofStrip(table.all(column), ground.last);
  }

  /** Kz at the site. */
  public Slot kz() {
    return result;
  }

  /** What the commentary's steps alone give at the site. */
  public Formula stepwise() {
    return atSite(stepwise);
  }

  /** A caution where the lower limit holds Kz above the site's own ground; otherwise empty text. */
  public Formula caution() {
    return Formula.text(
            " The lower limit governs at the last station. It never fades with distance: safe, but"
                + " above the own Kz of this ground.")
        .when(
            Formula.of(
                "AND({0}={1},{2}>0)",
                atSite(governs), Governs.LOWER_LIMIT.label(), difference(result, site.kzd)));
  }
}
