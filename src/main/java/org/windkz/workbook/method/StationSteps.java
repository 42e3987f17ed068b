package org.windkz.workbook.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windkz.function.StationTable;
import org.windkz.wind.Station.Governs;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Verdict;
import org.windkz.workbook.Verdicts;

/** The station-by-station working of a fetch at one height. */
public final class StationSteps {
  /** The fewest rows of strips that a sheet has, so that the guard has a row. */
  public static final int FEWEST_ROWS = 3;

  final Page page;
  final Constants constants;
  final MergedStrips ground;
  final GuardSteps guard;
  final Table table;
  final Column f = Column.of("F\nC27.3-7", Styles.KZ);

  private final Column x0;
  private final Column x1;
  private final Column uncapped = Column.of("ΔK'\nC27.3-6", Styles.KZ);
  private final Column deltaK = Column.of("ΔK\ncapped", Styles.KZ);
  private final Column raw = Column.of("Kzd + ΔK\nC27.3-5", Styles.KZ);
  private final Column step = Column.of("Limited\nC27.3.1", Styles.KZ);
  private final Column guarded = Column.of("Guard\nwindkz", Styles.KZ);
  private final Column stepwise = Column.of("Stepwise\nalone", Styles.KZ);
  private final Column kz = Column.of("Kz", Styles.KZ).as(Look.RESULT);
  private final Column governs;

  /** Writes the merged strips, the stations and the guard. */
  public StationSteps(Page page, StripInputs strips, Constants constants, Slot z, Slot method) {
    this.page = page;
    this.constants = constants;
    Measures measures = constants.measures();
    ground = new MergedStrips(page, strips, constants, z);

    page.section("Stations: station i is the downwind end of strip i");
    Optional<Formula> stations =
        page.book().call("KZ_STATIONS", z, strips.fetch(), measures.height(), method);
    Column number = Column.of("Station", Styles.GENERAL);
    x0 = Column.of(Formula.join("x0, ", measures.distance(), "\nC27.3-8"), Styles.SMALL);
    x1 = Column.of(Formula.join("x1, ", measures.distance(), "\nC27.3.1"), Styles.TWO);
    governs = Column.of("Governs", Styles.GENERAL).span(stations.isPresent() ? 1 : 4);
    Column function = Column.of("windkz", Styles.KZ);
    Column verdict = Column.of("Verdict", Styles.GENERAL).span(2);
    List<Column> columns =
        new ArrayList<>(
            List.of(
                number, x0, x1, f, uncapped, deltaK, raw, step, guarded, stepwise, kz, governs));
    stations.ifPresent(call -> columns.addAll(List.of(function, verdict)));
    table = new Table(page, ground.size(), columns);
    page.note(
        "Limited: towards smoother ground Kz may not fall below the previous station's; towards"
            + " rougher ground it may not rise above the larger of that and this ground's own Kz"
            + " (the second is windkz's reading).");
    guard = new GuardSteps(page, ground, constants, method, i -> table.at(i, kz));

    for (int i = 0; i < ground.size(); i++) {
      table.put(i, number, i);
      if (i == 0) {
        put(0, stepwise, Formula.part(ground.at(0, ground.kz)));
        put(0, kz, Formula.part(ground.at(0, ground.kz)));
        put(0, governs, Formula.text("equilibrium"));
      } else {
        station(i);
      }
      if (stations.isPresent()) {
        Slot called =
            put(
                i,
                function,
                Formula.of(
                    "INDEX({0},{1},{2})",
                    stations.get(), i + 2, StationTable.HEADINGS.indexOf("Kz") + 1));
        page.verdict(
            put(
                i,
                verdict,
                Verdicts.function(table.at(i, kz), called, Formula.text(Verdict.OK.word()))));
      }
    }
  }

  private void station(int i) {
    Slot k33u = ground.at(i - 1, ground.k33);
    Slot k33d = ground.at(i, ground.k33);
    Slot kzd = ground.at(i, ground.kz);
    Slot near = put(i, x0, Equations.x0(constants.c3(), k33u, k33d));
    Slot factor =
        put(
            i,
            f,
            Equations.f(ground.at(i, ground.length), near, put(i, x1, constants.x1(k33u, k33d))));
    Slot before = put(i, uncapped, Equations.uncapped(k33u, k33d, kzd, factor));
    Slot increment = put(i, deltaK, Equations.capped(before, ground.at(i - 1, ground.kz), kzd));
    Slot sum = put(i, raw, Formula.of("{0}+{1}", kzd, increment));
    Slot limited = put(i, step, Equations.step(k33u, k33d, sum, table.at(i - 1, kz), kzd));
    put(i, stepwise, Equations.step(k33u, k33d, sum, table.at(i - 1, stepwise), kzd));
    if (i >= 2) {
      put(
          i,
          guarded,
          Formula.of("MAX({0})", guard.stepsTo(i))
              .when(Formula.of("COUNT({0})>0", guard.stepsTo(i))));
    }
    Slot value = put(i, kz, Formula.of("MAX({0})", limited.through(table.at(i, guarded))));
    put(
        i,
        governs,
        Formula.of(
            "IF({0}>0,{3},IF({1}>0,{4},IF({1}<0,{5},IF({2}<>0,{6},{7}))))",
            difference(value, limited),
            difference(limited, sum),
            difference(before, increment),
            Governs.GUARD.label(),
            Governs.LOWER_LIMIT.label(),
            Governs.UPPER_LIMIT.label(),
            Governs.CAP.label(),
            Governs.EQUATION.label()));
  }

  private static Formula difference(Slot a, Slot b) {
    return Equations.snap(Formula.of("{0}-{1}", a, b));
  }

  private Slot put(int i, Column column, Formula formula) {
    return table.at(i, column).set(formula.when(ground.exists(i)));
  }

  /** The last station's value, from a range with a cell per station. */
  Formula atSite(Formula perStation) {
    return Formula.of("INDEX({0},{1}+1)", perStation, ground.last);
  }

  /** Kz at the site. */
  public Formula kz() {
    return atSite(table.all(kz));
  }

  /** What the stepwise method alone gives at the site. */
  public Formula stepwise() {
    return atSite(table.all(stepwise));
  }

  /** The z0 of the site's own ground. */
  public Formula siteZ0() {
    return atSite(ground.table.all(ground.z0));
  }

  /** One sentence for each kind of thing that governed at some station. */
  public Formula notes() {
    Formula all = table.all(governs);
    Formula notes =
        Formula.of(
            "IF(COUNTIF({0},{1})>0,'The guard governs. ','')&IF(COUNTIF({0},{2})>0,'The upper limit"
                + " governs. ','')&IF(COUNTIF({0},{3})>0,'The cap on ΔK governs."
                + " ','')&IF(COUNTIF({0},{4})>0,'The lower limit governs."
                + " ','')&IF(AND({5}={4},{6}>0),'It never fades: safe, but above the own Kz of this"
                + " ground.','')",
            all,
            Governs.GUARD.label(),
            Governs.UPPER_LIMIT.label(),
            Governs.CAP.label(),
            Governs.LOWER_LIMIT.label(),
            atSite(all),
            Equations.snap(Formula.of("{0}-{1}", kz(), atSite(ground.table.all(ground.kz)))));
    return Formula.of(
        "IF(COUNTIF({0},{1})={2},'No cap, limit or guard governs at any station.','At one station"
            + " or more: '&{3})",
        all, Governs.EQUATION.label(), ground.last, notes);
  }
}
