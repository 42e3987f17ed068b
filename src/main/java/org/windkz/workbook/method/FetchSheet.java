package org.windkz.workbook.method;

import java.util.List;
import org.windkz.wind.ExposureRule;
import org.windkz.wind.Units;
import org.windkz.workbook.Chart;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;

/** The calc sheet for several changes of roughness, with a chart of Kz against height. */
public final class FetchSheet {
  private FetchSheet() {}

  /**
   * Writes the sheet below its first inputs.
   *
   * @param charted how many stations before the site's get a curve
   */
  public static void write(
      Inputs inputs,
      Measures measures,
      TerrainNames names,
      Formula height,
      List<StripInputs.Given> rows,
      int charted) {
    Page page = inputs.page();
    Slot z = measures.heightInput(inputs, "C27.3.1", height);
    Slot method =
        inputs.choice(
            Inputs.Label.of("Method", "", "C27.3.1, windkz", "-"),
            List.of("guarded", "stepwise"),
            Formula.text("guarded"));
    StripInputs strips = new StripInputs(inputs, measures, names, rows);
    inputs.check();

    Steps steps = new Steps(page);
    steps.section("Result");
    Slot kz =
        steps.add(
            new Step("Kz at the site", "Kz", "C27.3.1")
                .is("the last station's Kz", Formula.EMPTY)
                .result()
                .function(
                    page.book().call("KZ_MULTI", z, strips.fetch(), measures.height(), method)));
    Slot stepwise =
        steps.add(
            new Step("Without the guard", "Kz", "C27.3.1")
                .is("the commentary's steps alone", Formula.EMPTY)
                .function(
                    page.book()
                        .call("KZ_MULTI", z, strips.fetch(), measures.height(), "stepwise")));
    Slot notes = page.note(Formula.EMPTY);
    Slot exposure =
        steps.add(
            new Step("Exposure, with h = z", "", ExposureRule.CLAUSE)
                .is("another valid route; see below", Formula.EMPTY));
    steps.add(RuleSteps.kzOf(page, measures, z, exposure));

    StationSteps stations =
        new StationSteps(page, strips, Constants.write(page, measures), z, method);
    kz.set(page.gated(stations.kz()));
    stepwise.set(page.gated(stations.stepwise()));
    notes.set(page.gated(Formula.join(stations.notes(), RuleSteps.belowB(measures, z, kz))));

    exposure.set(page.gated(Formula.part(new RuleSteps(steps, strips, measures, z).exposure())));

    page.section("Kz against height");
    Chart chart =
        new Chart(
            Chart.Kind.SCATTER,
            "Profiles of Kz",
            "Height z (" + measures.onAxis(Units::height) + ")",
            "Kz");
    page.charts(chart);
    HeightProfiles profiles = new HeightProfiles(stations, HeightProfiles.usualHeights(measures));
    chart.add("The site", profiles.heights(), profiles.site(), Chart.Stroke.SOLID);
    for (int i = 0; i <= charted; i++) {
      chart.add(
          i == 0 ? "Upwind equilibrium" : "Station " + i,
          profiles.heights(),
          profiles.station(i),
          Chart.Stroke.DASHED);
    }
  }
}
