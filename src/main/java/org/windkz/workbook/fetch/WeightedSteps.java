package org.windkz.workbook.fetch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.windkz.wind.Working;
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

/** Prints the weighted sum strip by strip, and the term that adds most in full. */
public final class WeightedSteps {
  private final Slot kz;

  /** Writes the working. */
  public WeightedSteps(GroundTable site) {
    Steps steps = site.steps;
    Page page = steps.page();
    MergedStrips ground = site.ground;
    Formula unit = site.constants.measures().distance();
    page.section("The weighted sum (windkz): each strip acts by its own distance x from the site");
    page.note(
        "ΔK is the commentary's increment for one change, from the strip's ground (u) to the site's"
            + " own (d). A strip adds ΔK with x at its near edge, minus ΔK with x at its far"
            + " edge. "
            + ChangeSteps.LIMITS);
    Column number = Column.of("Strip", Styles.GENERAL);
    Column near = Column.of(Formula.join("x, near edge, ", unit), Styles.SMALL).span(2);
    Column far = Column.of(Formula.join("x, far edge, ", unit), ground.far.format()).span(2);
    Column x0 = Column.of(Formula.join("x0, ", unit), Styles.SMALL);
    Column x1 = Column.of(Formula.join("x1, ", unit), Styles.TWO);
    Column fNear = Column.of("F, near", Styles.FINE);
    Column fFar = Column.of("F, far", Styles.FINE);
    Column atNear = Column.of("ΔK, near edge", Styles.FINE).span(2);
    Column atFar = Column.of("ΔK, far edge", Styles.FINE).span(2);
    Column adds = Column.of("Adds", Styles.DIFFERENCE).span(2).as(Look.RESULT);
    Table table =
        new Table(
            page,
            ground.size() - 1,
            List.of(number, near, far, x0, x1, fNear, fFar, atNear, atFar, adds));
    List<Object> terms = new ArrayList<>(List.of("Kzd + what the strips add"));
    for (int i = 0; i < table.size(); i++) {
      PrintedRow line = new PrintedRow(table, i, ground.has(i + 1));
      Slot k33u = ground.at(i, ground.k33);
      Slot kzu = site.cells.own.at(i, site.height);
      Function<Slot, Formula> deltaK = f -> KzCells.deltaK(k33u, site.k33d, kzu, site.kzd, f);
      line.put(number, i);
      line.put(near, ground.at(i, ground.near));
      line.put(far, ground.at(i, ground.far));
      line.put(x0, ground.at(i, ground.siteX0));
      line.put(x1, ground.at(i, ground.siteX1));
      Slot term =
          line.put(
              adds,
              Formula.of(
                  "{0}-{1}",
                  line.put(atNear, deltaK.apply(line.put(fNear, ground.at(i, ground.fNear)))),
                  line.put(atFar, deltaK.apply(line.put(fFar, ground.at(i, ground.fFar))))));
      if (i == 0) {
        terms.add(
            Formula.join(" = ", Equation.show(site.kzd))
                .when(Formula.of("ISNUMBER({0})", site.kzd)));
      }
      terms.add(Formula.of("IF({0}='','',IF({0}<0,' − ',' + ')&FIXED(ABS({0}),4))", term));
    }

    Formula all = table.all(adds);
    Formula shown = Formula.of("COUNT({0})>0", all);
    Slot largest =
        site.cells.page.value(
            "The strip that adds most",
            Styles.GENERAL,
            Formula.of("MATCH(IF(MAX({0})+MIN({0})<0,MIN({0}),MAX({0})),{0},0)-1", all)
                .when(shown));
    steps.section("The weighted sum: its largest term in full, and the total");
    page.note(Formula.join("Strip ", largest, " is the upwind ground, marked u.").when(shown));
    ChangeSteps change = new ChangeSteps(site, largest, shown);
    Slot first =
        change.deltaK(
            site.pick("x, near edge", Styles.SMALL, table.all(near), largest, shown),
            ", near edge");
    Slot second =
        change.deltaK(
            site.pick("x, far edge", Styles.SMALL, table.all(far), largest, shown), ", far edge");
    change.add(
        new Step("The strip adds", "", Working.OURS)
            .is(Equation.of("{ΔK near} − {±ΔK far}", first, second))
            .format(Styles.FINE));
    kz =
        steps.add(
            new Step("Kz by the weighted sum", "Kz", Working.OURS)
                .is(Formula.join(terms.toArray()), Formula.of("{0}+SUM({1})", site.kzd, all))
                .format(Styles.FINE)
                .result());
  }

  /** Kz at the site. */
  public Slot kz() {
    return kz;
  }
}
