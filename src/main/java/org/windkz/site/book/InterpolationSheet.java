package org.windkz.site.book;

import static org.windkz.workbook.method.Equations.snap;

import java.util.List;
import java.util.Map;
import org.windkz.site.Remarks;
import org.windkz.wind.Exposure;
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
import org.windkz.workbook.fetch.GroundTable;
import org.windkz.workbook.fetch.StationSteps;
import org.windkz.workbook.fetch.WeightedSteps;
import org.windkz.workbook.method.Constants;

/** The interpolated route: each sector's values, and the governing qz. */
final class InterpolationSheet {
  private static final String NOT_USED = "not used";

  final Constants constants;

  private final Page page;
  private final Steps steps;
  private final BasisInputs given;
  private final HeightCells heights;

  /** Starts the sheet with the commentary's constants, which the sectors' working follows. */
  InterpolationSheet(Page page, BasisInputs given, HeightCells heights) {
    this.page = page;
    this.given = given;
    this.heights = heights;
    steps = new Steps(page);
    page.section("The method");
    page.note(
        "The commentary to ASCE 7-10 (C27.3.1) gives the equations for one change of"
            + " ground, from each side's roughness length z0. It carries Kz from strip to"
            + " strip, by stations: a station is the downwind end of a strip. The rest is"
            + " windkz's own:\n"
            + "1. The guard. At the stations, a thin strip could hide smooth ground farther"
            + " upwind, so windkz also steps over such strips and takes the larger Kz.\n"
            + "2. The weighted sum. It adds up each strip's effect by the strip's own"
            + " distance from the site.\n"
            + "3. The choice. The larger of the stations and the sum is taken, or for mixed"
            + " strips the sum, unless the input asks for one method. The result is held"
            + " between the Kz of Exposures B and D.");
    page.note(Remarks.OWN_KZ);
    constants = Constants.write(page, given.measures);
    page.gate(given.sound);
  }

  void finish(
      Map<String, SectorCells> sectors, DirectionCells directions, Page sum, Page stations) {
    List<SectorCells> all = List.copyOf(sectors.values());
    Page working = page.book().working("Working in full");
    working.gate(given.sound);
    Slot floor = working.value("Lower bound", Styles.FINE, heights.atRoof(heights.floor()));
    Slot ceiling =
        working.value("Upper bound", Styles.FINE, heights.atRoof(heights.kz(Exposure.D)));
    bySector(all, floor, ceiling);

    DirectionCells.Governing worst = directions.interpolated;
    steps.section("The governing interpolated value");
    Slot kz =
        ExposureSheet.kz(
            steps, worst, Formula.join("sector ", worst.source(), ", from the table above"));
    steps.add(heights.pressure.step("Velocity pressure", kz, worst.kzt()));
    if (page.book().callsFunctions()) {
      FunctionChecks.write(page, all, given);
    }

    WorkedSector sector = new WorkedSector(working, all, given, worst.source());
    page.gate(sector.sound);
    steps.section("One sector in full");
    sector.announce(page);
    Formula used = given.method.usesStations(sector.mixed);
    Slot byStations =
        steps.add(
            new Step(
                    "By the stations",
                    "Kz",
                    Formula.either(
                        given.method.guarded(), "C27.3.1, with windkz's guard", "C27.3.1"))
                .is(
                    page.gated(
                        Formula.either(
                            used,
                            "worked on the sheet "
                                + stations.name()
                                + (stations.isHidden()
                                    ? ", which is hidden until you unhide it"
                                    : ""),
                            NOT_USED)),
                    Formula.EMPTY)
                .format(Styles.FINE));
    Slot weighted =
        steps.add(
            new Step("By the weighted sum", "Kz", Working.OURS)
                .is("worked on the sheet " + sum.name(), Formula.EMPTY)
                .format(Styles.FINE));
    Slot taken =
        steps.add(
            new Step("The value taken", "Kz", Working.OURS)
                .is(given.method.of(byStations, weighted, sector.mixed))
                .format(Styles.FINE));
    steps.add(
        new Step("Held within the bounds", "Kz", Working.OURS)
            .is(SectorCells.held(taken, floor, ceiling, sector.onD))
            .format(Styles.FINE)
            .result());

    GroundTable ground = new GroundTable(sector.steps(sum), sector.cells(constants));
    weighted.set(Formula.part(new WeightedSteps(ground).kz()));
    byStations.set(
        page.gated(
            Formula.part(new StationSteps(ground.continuedIn(sector.steps(stations))).kz())
                .when(used)));
  }

  private void bySector(List<SectorCells> sectors, Slot floor, Slot ceiling) {
    page.section("Each sector, at z = h");
    Column name = Column.of("Sector", Styles.GENERAL).as(Look.HEADING);
    Column byStations = Column.of("By the stations", Styles.FINE).span(2);
    Column weighted = Column.of("By the weighted sum", Styles.FINE).span(2);
    Column taken = Column.of("The value taken", Styles.FINE).span(2);
    Column kz = Column.of("Interpolated Kz", Styles.FINE).as(Look.RESULT).span(2);
    Column decided = Column.of("What decided it", Styles.GENERAL).span(6);
    Table table =
        new Table(page, sectors.size(), List.of(name, byStations, weighted, taken, kz, decided));
    for (int row = 0; row < sectors.size(); row++) {
      SectorCells sector = sectors.get(row);
      Formula sound = Formula.part(sector.sound);
      table.put(row, name, sector.inputs.name);
      table.put(
          row,
          byStations,
          Formula.either(given.method.usesStations(sector.mixed), sector.byStations, NOT_USED)
              .when(sound));
      table.put(row, weighted, sector.weighted);
      Equation method = given.method.of(sector.byStations, sector.weighted, sector.mixed);
      Slot value = table.put(row, taken, method.live().when(sound));
      Formula moved = snap(Formula.of("{0}-{1}", table.put(row, kz, sector.kzAtRoof), value));
      Formula bySum =
          Formula.of(
              "OR(NOT({0}),{1}<>0)",
              given.method.usesStations(sector.mixed),
              snap(Formula.of("{0}-{1}", value, sector.byStations)));
      table.put(
          row,
          decided,
          Formula.of(
                  "IF({0},'set to Exposure D: D ground, and D by the rule',IF({1}>0,'raised to"
                      + " Exposure '&{2},IF({1}<0,'cut to Exposure D',IF({3},{4},{5}))))",
                  sector.onD,
                  moved,
                  HeightCells.letter(heights.least),
                  bySum,
                  "windkz's weighted sum",
                  sector.lastStep)
              .when(sound));
    }
    page.note(
        Formula.join(
            "The lower bound is Kz of Exposure ",
            HeightCells.letter(heights.least),
            ", ",
            Equation.show(floor),
            ". The upper bound is Kz of Exposure D, ",
            Equation.show(ceiling),
            ". Both are worked on the Exposure sheet."));
    page.note(
        "The next sheets work one sector in full. To print any other, name it in the"
            + " input"
            + " \""
            + BasisInputs.WORKED
            + "\".");
  }
}
