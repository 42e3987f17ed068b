package org.windkz.workbook.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.windkz.wind.Units;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;

/** The working of a fetch repeated at twelve heights. K33 and F do not depend on the height. */
public final class HeightProfiles {
  private static final double[] FEET = {15, 20, 30, 40, 50, 75, 100, 150, 200, 300, 400, 500};
  private static final double[] METRES = {4.572, 6, 10, 12, 15, 20, 30, 45, 60, 90, 120, 150};

  private final List<Slot> heights;
  private final List<List<Slot>> stations = new ArrayList<>();
  private final List<Slot> site;

  /** The usual heights: 15 to 500 ft, or 4.6 to 150 m. */
  static IntFunction<Formula> usualHeights(Measures measures) {
    return i -> measures.number(units -> (units == Units.FEET ? FEET : METRES)[i]);
  }

  /** Writes the rows under a section heading. */
  public HeightProfiles(StationSteps steps, IntFunction<Formula> height) {
    Page page = steps.page;
    MergedStrips ground = steps.ground;
    GuardSteps guard = steps.guard;
    page.section("The same working at other heights");
    heights =
        Across.row(
            page,
            Formula.join("Height z, ", steps.constants.measures().height()),
            Look.HEADING,
            Styles.GENERAL);
    for (int c = 0; c < Across.POINTS; c++) {
      heights.get(c).set(height.apply(c));
    }
    List<List<Slot>> own = new ArrayList<>();
    for (int i = 0; i < ground.size(); i++) {
      int strip = i;
      own.add(
          row(
              page,
              "Strip " + i + ", equilibrium",
              ground.exists(i),
              c ->
                  steps.constants.kz(
                      heights.get(c),
                      ground.at(strip, ground.zg),
                      ground.at(strip, ground.alpha))));
    }
    List<List<Slot>> leaps = new ArrayList<>();
    stations.add(own.get(0));
    for (int station = 1; station < ground.size(); station++) {
      int i = station;
      for (int from = 0; from < i - 1; from++) {
        int j = from;
        int row = leaps.size();
        leaps.add(
            row(
                page,
                "Guard, station " + j + " to " + i,
                guard.applies(row),
                c -> {
                  Formula kzd =
                      guard.ofRoughest(
                          row, own.get(0).get(c).through(own.get(own.size() - 1).get(c)));
                  Formula raw =
                      raw(
                          ground.at(j, ground.k33),
                          guard.table.at(row, guard.k33),
                          own.get(j).get(c),
                          kzd,
                          guard.table.at(row, guard.f));
                  return Equations.stepToRougher(raw, stations.get(j).get(c), kzd);
                }));
      }
      stations.add(
          row(
              page,
              "Station " + i + ", Kz",
              ground.exists(i),
              c -> {
                Slot k33u = ground.at(i - 1, ground.k33);
                Slot k33d = ground.at(i, ground.k33);
                Slot kzd = own.get(i).get(c);
                Formula step =
                    Equations.step(
                        k33u,
                        k33d,
                        raw(k33u, k33d, own.get(i - 1).get(c), kzd, steps.table.at(i, steps.f)),
                        stations.get(i - 1).get(c),
                        kzd);
                return i < 2
                    ? step
                    : Formula.of(
                        "MAX({0},{1})", step, guard.stepsTo(i, row -> leaps.get(row).get(c)));
              }));
    }
    site =
        Across.row(
            page,
            "Kz at the site, C27.3.1",
            Look.RESULT,
            Styles.KZ,
            c -> {
              List<Object> choices = new ArrayList<>(List.of(Formula.of("{0}+1", ground.last)));
              stations.forEach(row -> choices.add(row.get(c)));
              return Formula.call("CHOOSE", choices);
            });
  }

  private static Formula raw(Slot k33u, Slot k33d, Slot kzu, Object kzd, Slot f) {
    return Formula.of(
        "{0}+{1}", kzd, Equations.capped(Equations.uncapped(k33u, k33d, kzd, f), kzu, kzd));
  }

  private static List<Slot> row(
      Page page, String label, Formula exists, IntFunction<Formula> value) {
    List<Slot> cells = Across.row(page, label, Look.VALUE, Styles.KZ);
    for (int c = 0; c < Across.POINTS; c++) {
      cells.get(c).set(value.apply(c).when(exists));
    }
    return cells;
  }

  public List<Slot> heights() {
    return heights;
  }

  /** Kz at a station, by height. Station 0 is the upwind equilibrium. */
  List<Slot> station(int number) {
    return stations.get(number);
  }

  /** Kz at the site, by height. */
  public List<Slot> site() {
    return site;
  }
}
