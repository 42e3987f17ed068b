package org.windkz.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.windkz.wind.Exposure;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.workbook.Chart;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.method.Across;

/** Kz and qz against height, for each direction and between the curves of the three exposures. */
final class ProfileSheet {
  private final Page page;
  private final BasisSheet basis;
  private final List<Slot> heights;
  private final Chart kzChart;
  private final Chart qzChart;
  private final String pressure;

  /** Starts the sheet with its heights, which the sectors' sheets follow. */
  ProfileSheet(BasisSheet basis, Units units) {
    this.basis = basis;
    page = basis.page.book().page("Heights", "Kz and qz against height", StudyBook.STANDARD);
    page.gate(basis.given.sound);
    pressure = VelocityPressure.unit(units);
    String axis = "Height z (" + units.height().symbol() + ")";
    kzChart = new Chart(Chart.Kind.SCATTER, "Kz against height", axis, "Kz");
    qzChart = new Chart(Chart.Kind.SCATTER, "qz against height", axis, "qz (" + pressure + ")");
    page.section("The governing direction, between the exposures");
    page.charts(kzChart, qzChart);
    page.section("Design Kz (C27.3.1 and windkz), and Kz of each exposure");
    // Tenths of h, so that h is among them; a very low building's go past the floor.
    heights =
        Across.row(
            page,
            "Height z, " + units.height().symbol(),
            Look.HEADING,
            Styles.ONE,
            i ->
                Formula.of(
                    "MIN(MAX({0},{1})*{2}/10,{3})",
                    basis.given.height, basis.constants.lowest(), i, units.heights().most()));
  }

  Formula height(int column) {
    return Formula.part(heights.get(column));
  }

  /** Writes the tables, and returns the chart of Kz. */
  Chart finish(Study study, Map<String, SectorSheet> sectors, SummarySheet summary) {
    List<String> directions = List.copyOf(study.site().directions().keySet());
    List<List<Slot>> kz = new ArrayList<>();
    for (String direction : directions) {
      Formula ok = Formula.of("{0}<>''", summary.table.at(kz.size(), summary.exposure));
      kz.add(
          Across.row(
              page,
              "Kz, wind from " + direction,
              Look.VALUE,
              Styles.KZ,
              c ->
                  !study.missing(direction).isEmpty()
                      ? Formula.EMPTY
                      : Formula.call(
                              "MAX",
                              study.needs(direction).stream()
                                  .map(name -> requireNonNull(sectors.get(name)).byHeight().get(c))
                                  .toList())
                          .when(ok)));
    }
    kzChart.add(
        "Governing direction",
        heights,
        governing("Kz, governing direction", Styles.KZ, kz, summary),
        Chart.Stroke.SOLID);
    Map<Exposure, List<Slot>> curves = new EnumMap<>(Exposure.class);
    for (Exposure exposure : BasisSheet.EXPOSURES) {
      List<Slot> curve =
          Across.row(
              page,
              "Kz, Exposure " + exposure,
              Look.VALUE,
              Styles.KZ,
              c -> basis.kz(exposure, heights.get(c)));
      kzChart.add("Exposure " + exposure, heights, curve, Chart.Stroke.DASHED);
      curves.put(exposure, curve);
    }
    page.note(
        "The governing direction is the one that governs at h. As in KZ_DESIGN, the test for"
            + " Exposure D ground takes each height as h.");

    page.section("qz = q1 × Kz × Kzt, in " + pressure + ", with Kzt at each height");
    Across.row(
        page,
        Formula.join("Height z, ", basis.measures.height()),
        Look.HEADING,
        Styles.ONE,
        this::height);
    List<List<Slot>> qz = new ArrayList<>();
    for (String direction : directions) {
      int row = qz.size();
      qz.add(
          Across.row(
              page,
              "qz, wind from " + direction,
              Look.VALUE,
              Styles.ONE,
              c ->
                  pressure(
                      kz.get(row).get(c),
                      summary.kzt(row, summary.table.at(row, summary.exposure), heights.get(c)))));
    }
    qzChart.add(
        "Governing direction",
        heights,
        governing("qz, governing direction", Styles.ONE, qz, summary),
        Chart.Stroke.SOLID);
    curves.forEach(
        (exposure, curve) ->
            qzChart.add(
                "Exposure " + exposure,
                heights,
                Across.row(
                    page,
                    "qz, Exposure " + exposure,
                    Look.VALUE,
                    Styles.ONE,
                    c ->
                        pressure(
                            curve.get(c),
                            Formula.of(
                                "IF({0}={1},{2},1)",
                                summary.ofGoverning(summary.counts),
                                SummarySheet.YES,
                                basis.kzt(exposure.name(), heights.get(c))))),
                Chart.Stroke.DASHED));
    page.note(
        "Each exposure's curve has that exposure's Kzt, where the feature counts for the governing"
            + " direction.");
    return kzChart;
  }

  private Formula pressure(Slot kz, Formula kzt) {
    return Formula.of("{0}*{1}*{2}", basis.perKz, kz, kzt)
        .when(Formula.of("COUNT({0},{1})=2", basis.perKz, kz));
  }

  private List<Slot> governing(
      String label, String format, List<List<Slot>> rows, SummarySheet summary) {
    return Across.row(
        page,
        label,
        Look.RESULT,
        format,
        c ->
            Formula.of(
                    "INDEX({0},{1})",
                    rows.get(0).get(c).through(rows.get(rows.size() - 1).get(c)), summary.governing)
                .when(summary.hasResult()));
  }
}
