package org.windkz.workbook.fetch;

import java.util.List;
import org.windkz.wind.PowerLaw;
import org.windkz.workbook.Equation;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.method.Constants;
import org.windkz.workbook.method.Shown;

/** Prints each strip's ground and its equilibrium Kz, which both methods start from. */
public final class GroundTable {
  final Steps steps;
  final KzCells cells;
  final MergedStrips ground;
  final Constants constants;

  /** The column of the cells that is printed. */
  final Column height;

  /** K33 of the site's own ground. */
  final Slot k33d;

  /** Its equilibrium Kz. */
  final Slot kzd;

  /** Writes the table at the first of the cells' heights, and its last row in full. */
  public GroundTable(Steps steps, KzCells cells) {
    this.steps = steps;
    this.cells = cells;
    ground = cells.ground;
    constants = cells.constants;
    height = cells.heights.get(0);
    Page page = steps.page();
    Formula unit = constants.measures().height();
    page.section("The ground of each strip, in the wind's order");
    page.note(
        "Strip 0 is the farthest upwind, and neighbours of equal z0 count as one. A strip's own Kz"
            + " is the value at height z that its ground would give if it had no end. K33 is its"
            + " own Kz at 33 ft (10 m). The last row is worked in full below. "
            + Equation.ROUNDED);
    Column number = Column.of("Strip", Styles.GENERAL);
    Column from =
        Column.of(Formula.join("From the site: near edge, ", unit), StripCells.DISTANCE).span(2);
    Column to =
        Column.of(Formula.join("From the site: far edge, ", unit), StripCells.DISTANCE).span(2);
    Column z0 = Column.of(Formula.join("z0, ", unit), Styles.Z0).span(2);
    Column alpha = Column.of("α\nEq. C27.3-3", Styles.KZ).span(2);
    Column zg = Column.of(Formula.join("zg, ", unit, "\nEq. C27.3-4"), Styles.ONE).span(2);
    Column k33 = Column.of("K33\nEq. C27.3-1", Styles.FINE).span(2);
    Column kz = Column.of("Its own Kz\nEq. C27.3-1", Styles.FINE).span(2);
    Table table = new Table(page, ground.size(), List.of(number, from, to, z0, alpha, zg, k33, kz));
    for (int i = 0; i < ground.size(); i++) {
      PrintedRow line = new PrintedRow(table, i, ground.has(i));
      line.put(number, i);
      line.put(from, Formula.of("{0}*{1}", ground.at(i, ground.near), ground.scale));
      line.put(to, Formula.of("{0}*{1}", ground.at(i, ground.far), ground.scale));
      line.put(z0, ground.at(i, ground.z0));
      line.put(alpha, ground.at(i, ground.alpha));
      line.put(zg, ground.at(i, ground.zg));
      line.put(k33, ground.at(i, ground.k33));
      line.put(kz, cells.own.at(i, height));
    }

    steps.section("The last row in full: the site's own ground, marked d for downwind");
    Slot own = ground.ofSite(ground.z0);
    Slot a =
        steps.add(
            new Step("Power-law exponent", "α", "Eq. C27.3-3")
                .is(Shown.alpha(constants.c1(), own)));
    Slot g =
        steps.add(
            new Step("Gradient height", "zg", "Eq. C27.3-4")
                .is(Shown.gradientHeight(constants.c2(), own))
                .format(Styles.ONE)
                .unit(unit));
    k33d =
        steps.add(
            new Step("Its Kz at 33 ft or 10 m", "K33,d", "Eq. C27.3-1")
                .is(Shown.powerLaw(PowerLaw.PEAK, constants.reference(), g, a))
                .format(Styles.FINE));
    kzd =
        steps.add(
            new Step("Its own Kz", "Kzd", "Eq. C27.3-1, -2")
                .is(Shown.powerLaw(PowerLaw.PEAK, height.heading(), constants.lowest(), g, a))
                .format(Styles.FINE));
    cells.page.section("Values for the lines that are printed in full");
  }

  private GroundTable(GroundTable written, Steps steps) {
    this.steps = steps;
    cells = written.cells;
    ground = written.ground;
    constants = written.constants;
    height = written.height;
    k33d = written.k33d;
    kzd = written.kzd;
  }

  /** The same ground, for working that goes on on another page. */
  public GroundTable continuedIn(Steps other) {
    return new GroundTable(this, other);
  }

  /** A value for a line that is printed in full, kept where it is not printed. */
  Slot pick(String label, String format, Formula perStrip, Object number, Formula shown) {
    return cells.page.value(label, format, GuardCells.ofStrip(perStrip, number).when(shown));
  }

  Formula ownKz() {
    return cells.own.all(height);
  }
}
