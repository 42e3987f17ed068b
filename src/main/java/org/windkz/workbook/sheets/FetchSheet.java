package org.windkz.workbook.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windkz.wind.Edition;
import org.windkz.wind.ExposureRule;
import org.windkz.wind.Fetch;
import org.windkz.wind.Units;
import org.windkz.wind.Working;
import org.windkz.workbook.Chart;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.fetch.GroundTable;
import org.windkz.workbook.fetch.KzCells;
import org.windkz.workbook.fetch.MethodChoice;
import org.windkz.workbook.fetch.RuleCells;
import org.windkz.workbook.fetch.RuleDistances;
import org.windkz.workbook.fetch.RuleTable;
import org.windkz.workbook.fetch.StationSteps;
import org.windkz.workbook.fetch.StripCells;
import org.windkz.workbook.fetch.StripInputs;
import org.windkz.workbook.fetch.WeightedSteps;
import org.windkz.workbook.method.Across;
import org.windkz.workbook.method.Constants;
import org.windkz.workbook.method.EditionChoice;
import org.windkz.workbook.method.Measures;
import org.windkz.workbook.method.TerrainNames;

/** The calc sheet for several changes of roughness, with a chart of Kz against height. */
public final class FetchSheet {
  private final Inputs inputs;
  private final Page page;
  private final Measures measures;
  private final Steps steps;
  private final Slot z;
  private final MethodChoice method;

  /** Adds the choice of method to the inputs, after the height z. */
  public FetchSheet(Inputs inputs, Measures measures, Slot z) {
    this.inputs = inputs;
    this.page = inputs.page();
    this.measures = measures;
    steps = new Steps(page);
    this.z = z;
    method = new MethodChoice(inputs, Optional.empty());
  }

  /** Writes the rest of a sheet for a project, which goes on to qz. */
  public void forProject(TerrainNames names, int rows) {
    PressureInputs pressure = new PressureInputs(inputs, measures);
    StripInputs given =
        new StripInputs(
            inputs, measures, names, Collections.nCopies(rows, StripInputs.Given.BLANK));
    StripCells strips = given.outwards(CodeRoute.working(page, inputs.check()));
    DesignValues design = new DesignValues(inputs, measures, pressure, z);
    sketch(given, strips);
    CodeRoute code = rule(given, strips, value -> EditionChoice.by(pressure.edition, value));
    Constants constants = Constants.write(page, measures);
    KzCells charted = charted(strips, constants);
    Slot kz = interpolate(given, charted);
    KzCells listed = new KzCells(strips, constants, design.heights(), method.guarded());
    design.complete(steps, DesignValues.IN_TRANSITION, code, kz, row -> taken(given, listed, row));
    chart(given, charted, 0);
  }

  /** Writes the rest of an example from ASCE 7-10. Every station gets a curve. */
  public void forExample(TerrainNames names, List<StripInputs.Given> rows) {
    StripInputs given = new StripInputs(inputs, measures, names, rows);
    StripCells strips = given.outwards(CodeRoute.working(page, inputs.check()));
    sketch(given, strips);
    CodeRoute code = rule(given, strips, value -> value.apply(Edition.ASCE_7_10));
    KzCells charted = charted(strips, Constants.write(page, measures));
    Slot kz = interpolate(given, charted);
    page.note(code.caution(kz));
    inputs.answer(code.beside(z, kz));
    chart(given, charted, rows.size() - 2);
  }

  private void sketch(StripInputs given, StripCells strips) {
    List<Sketch.Ground> grounds = new ArrayList<>();
    for (int k = 0; k < strips.size(); k++) {
      grounds.add(0, new Sketch.Ground(strips.at(k, strips.z0), given.caption(k), given.length(k)));
    }
    Sketch.draw(page, measures, grounds, z);
    page.note(
        "Two methods of interpolation are worked below. The stations carry Kz from strip to strip,"
            + " as the commentary does, and windkz's guard keeps a thin strip from hiding the"
            + " ground behind it. The weighted sum, also windkz's, lets each strip act by its"
            + " distance from the site. The method \"larger\" takes the larger of the two.");
  }

  private CodeRoute rule(
      StripInputs given,
      StripCells strips,
      Function<Function<Edition, Formula>, Formula> byEdition) {
    steps.section(CodeRoute.SECTION);
    RuleCells rule =
        new RuleCells(strips, RuleDistances.write(steps, measures, z, ExposureRule.CLAUSE));
    page.note(RuleDistances.READING);
    RuleTable.write(page, measures, "Ground", Map.of("Upwind", rule));
    return new CodeRoute(
        steps,
        measures,
        byEdition,
        strips,
        rule,
        z,
        page.book().call("WIND_EXPOSURE", z, given.fetch(), measures.height()));
  }

  /** The working at height z, and after it at the chart's heights. */
  private KzCells charted(StripCells strips, Constants constants) {
    List<Object> heights = new ArrayList<>(List.of(z));
    IntStream.range(0, Across.POINTS).forEach(i -> heights.add(measures.chartHeight(i)));
    return new KzCells(strips, constants, heights, method.guarded());
  }

  /** Prints both methods, and returns the cell of the value that is taken. */
  private Slot interpolate(StripInputs given, KzCells cells) {
    GroundTable ground = new GroundTable(steps, cells);
    StationSteps stations = new StationSteps(ground);
    Slot sum = new WeightedSteps(ground).kz();
    Function<Object, Optional<Formula>> call =
        how -> page.book().call("KZ_MULTI", z, given.fetch(), measures.height(), how);
    steps.section("The two methods together");
    Slot byStations =
        steps.add(
            new Step("By the stations", "Kz", "C27.3.1, " + Working.OURS)
                .is("from above", Formula.part(stations.kz()))
                .function(call.apply(method.ofStations())));
    Slot weighted =
        steps.add(
            new Step("By the weighted sum", "Kz", Working.OURS)
                .is("from above", Formula.part(sum))
                .function(call.apply(MethodChoice.word(Fetch.Method.WEIGHTED))));
    Slot kz =
        steps.add(
            new Step("Kz at the site", "Kz", Working.OURS)
                .is(method.of(byStations, weighted, given.mixed()))
                .result());
    page.note(stations.caution());
    return kz;
  }

  private Formula taken(StripInputs given, KzCells cells, int column) {
    return method
        .of(cells.byStations().get(column), cells.weighted().get(column), given.mixed())
        .live();
  }

  private void chart(StripInputs given, KzCells cells, int lastStation) {
    page.section("Interpolated Kz against height, before any bounds");
    Chart chart =
        new Chart(
            Chart.Kind.SCATTER,
            "Profiles of Kz",
            "Height z (" + measures.onAxis(Units::height) + ")",
            "Kz");
    page.charts(chart);
    List<Slot> axis =
        Across.row(
            page,
            Formula.join("z, ", measures.height()),
            Look.HEADING,
            Styles.GENERAL,
            measures::chartHeight);
    Across.row(
        page, "Stations", Look.VALUE, Styles.KZ, i -> Formula.part(cells.byStations().get(i + 1)));
    Across.row(
        page,
        "Weighted sum",
        Look.VALUE,
        Styles.KZ,
        i -> Formula.part(cells.weighted().get(i + 1)));
    chart.add(
        "The site",
        axis,
        Across.row(page, "Kz taken", Look.RESULT, Styles.KZ, i -> taken(given, cells, i + 1)),
        Chart.Stroke.SOLID);
    for (int i = 0; i <= lastStation; i++) {
      List<Slot> station = cells.station(i);
      chart.add(
          i == 0 ? "Over the farthest ground" : "Station " + i,
          axis,
          station.subList(1, station.size()),
          Chart.Stroke.DASHED);
    }
  }
}
