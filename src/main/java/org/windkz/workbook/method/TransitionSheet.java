package org.windkz.workbook.method;

import java.util.ArrayList;
import java.util.List;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.wind.ExposureRule;
import org.windkz.wind.Numbers;
import org.windkz.wind.Range;
import org.windkz.wind.Transition;
import org.windkz.wind.Units;
import org.windkz.workbook.Book;
import org.windkz.workbook.Chart;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Spill;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;

/**
 * The calc sheet for one change of roughness, step by step, with a chart of Kz against distance.
 */
public final class TransitionSheet {
  /** The first values of the inputs. */
  public record Given(Formula z, Formula upwind, Formula downwind, Formula x) {
    public static final Given BLANK =
        new Given(Formula.EMPTY, Formula.EMPTY, Formula.EMPTY, Formula.EMPTY);
  }

  private final Page page;
  private final Measures measures;
  private final Slot z;
  private final Slot upwind;
  private final Slot downwind;
  private final Slot x;
  private final TerrainNames names;

  /** Adds the inputs. */
  public TransitionSheet(Inputs inputs, Measures measures, TerrainNames names, Given given) {
    this.page = inputs.page();
    this.measures = measures;
    this.names = names;
    z = measures.heightInput(inputs, "C27.3.1", given.z());
    upwind = names.input(inputs, "Ground upwind of the change", measures, given.upwind());
    downwind =
        names.input(inputs, "Ground from the change to the site", measures, given.downwind());
    x =
        measures.input(
            inputs,
            Inputs.Label.of(
                "Distance from the change to the site", "x", "C27.3.1", measures.distance()),
            units -> new Range(0, true, Units.LONGEST_BARE_DISTANCE, units.distance().symbol()),
            given.x());
  }

  /** The cells that an example goes on from. */
  public record Cells(
      Constants constants,
      Slot z,
      GroundSteps upwind,
      GroundSteps downwind,
      Slot k33u,
      Slot k33d,
      Slot x0,
      Slot x1,
      Slot kz) {}

  /** Writes the working. */
  public Cells work(Steps steps) {
    Constants constants = Constants.write(page, measures);
    steps.section("Upwind ground");
    GroundSteps u = GroundSteps.write(steps, constants, names.z0(upwind, measures), z, "u");
    Slot k33u = u.k33(steps, constants, "u");
    u.note(page, constants, z);
    steps.section("Downwind ground");
    GroundSteps d = GroundSteps.write(steps, constants, names.z0(downwind, measures), z, "d");
    Slot k33d = d.k33(steps, constants, "d");
    d.note(page, constants, z);

    Book book = page.book();
    Formula units = measures.height();
    steps.section("The change");
    Slot x0 =
        steps.add(
            new Step("Felt in full up to", "x0", "Eq. C27.3-8")
                .is(
                    Numbers.fill("c3 × 10^(-(K33,d - K33,u)² - {})", Transition.X0_OFFSET),
                    Equations.x0(constants.c3(), k33u, k33d))
                .format(Styles.SMALL)
                .unit(measures.distance())
                .function(book.call("DELTAK_X0", u.z0(), d.z0(), units)));
    Slot x1 =
        steps.add(
            new Step("No longer felt from", "x1", "C27.3.1")
                .is("to rougher if K33,d < K33,u", constants.x1(k33u, k33d))
                .format(Styles.TWO)
                .unit(measures.distance()));
    Slot f =
        steps.add(
            new Step("Distance factor", "F", "Eq. C27.3-7")
                .is("log10(x1/x) / log10(x1/x0)", Equations.f(x, x0, x1))
                .function(book.call("DELTAK_F", u.z0(), d.z0(), x, units)));
    Slot raw =
        steps.add(
            new Step("Increment, uncapped", "ΔK'", "Eq. C27.3-6")
                .is("(K33,u - K33,d) × Kzd/K33,d × F", Equations.uncapped(k33u, k33d, d.kz(), f)));
    Slot deltaK =
        steps.add(
            new Step("Increment", "ΔK", "Eq. C27.3-6")
                .is("ΔK' within ± |Kzu - Kzd|", Equations.capped(raw, u.kz(), d.kz()))
                .function(book.call("DELTAK", z, u.z0(), d.z0(), x, units)));
    Slot kz =
        steps.add(
            new Step("Kz at the site", "Kz", "Eq. C27.3-5")
                .is("Kzd + ΔK", Formula.of("{0}+{1}", d.kz(), deltaK))
                .result()
                .function(book.call("KZ_TRANSITION", z, u.z0(), d.z0(), x, units)));
    page.note(
        Formula.of(
            "IF({0}<={1},'The limit F = 1 governs. ',IF({0}>={2},'The limit F = 0 governs. ',''))"
                + "&IF({3}>0,'The cap on ΔK governs.','The cap on ΔK is not exceeded.')&{4}",
            x,
            x0,
            x1,
            Equations.snap(Formula.of("ABS({0}-{1})", raw, deltaK)),
            RuleSteps.belowB(measures, z, kz)));
    steps.section("For comparison: the exposure rule, another valid route (second-hand)");
    Slot exposure =
        steps.add(
            new Step("Exposure, with h = z", "", ExposureRule.CLAUSE)
                .is(
                    "by the roughness and x",
                    RuleSteps.forOneChange(measures, z, u.z0(), d.z0(), x)));
    steps.add(RuleSteps.kzOf(page, measures, z, exposure));
    return new Cells(constants, z, u, d, k33u, k33d, x0, x1, kz);
  }

  /** Writes Kz against distance, as a chart over its table. */
  public void chart(Cells cells) {
    page.section("Kz against distance from the change");
    Chart chart =
        new Chart(
            Chart.Kind.LOG_SCATTER,
            "Kz at height z",
            "Distance x from the change (" + measures.onAxis(Units::distance) + ")",
            "Kz");
    page.charts(chart);
    Slot kzu = cells.upwind().kz();
    Slot kzd = cells.downwind().kz();
    // From a little before x0 to a little past x1, evenly on the chart's scale.
    int last = Across.POINTS - 1;
    List<Slot> xs =
        Across.row(
            page,
            Formula.join("x, ", measures.distance()),
            Look.HEADING,
            Styles.FINE,
            i ->
                i == 0
                    ? Formula.of("{0}/1.4", cells.x0())
                    : i == last
                        ? Formula.of("{0}*1.4", cells.x1())
                        : Formula.of(
                            "{0}*({1}/{0})^({2}/{3})", cells.x0(), cells.x1(), i - 1, last - 2));
    List<Slot> fs =
        Across.row(
            page,
            "F, Eq. C27.3-7",
            Look.VALUE,
            Styles.KZ,
            i -> Equations.f(xs.get(i), cells.x0(), cells.x1()));
    List<Slot> kz =
        Across.row(
            page,
            "Kz, Eq. C27.3-5",
            Look.RESULT,
            Styles.KZ,
            i ->
                Formula.of(
                    "{0}+{1}",
                    kzd,
                    Equations.capped(
                        Equations.uncapped(cells.k33u(), cells.k33d(), kzd, fs.get(i)), kzu, kzd)));
    chart
        .add("Kz", xs, kz, Chart.Stroke.SOLID)
        .add(
            "Upwind equilibrium, Kzu",
            xs,
            Across.row(page, "Kzu, Eq. C27.3-1", Look.VALUE, Styles.KZ, i -> Formula.part(kzu)),
            Chart.Stroke.DASHED)
        .add(
            "Downwind equilibrium, Kzd",
            xs,
            Across.row(page, "Kzd, Eq. C27.3-1", Look.VALUE, Styles.KZ, i -> Formula.part(kzd)),
            Chart.Stroke.DASHED);
    Line site = page.line();
    site.add(Page.COLUMNS - Across.POINTS, Look.TEXT, Formula.text("The site as plotted, x"));
    Slot plotted =
        site.add(1, Look.VALUE, Styles.FINE)
            .set(page.gated(Formula.of("MAX({0},{1})", x, xs.get(0))));
    chart.add("The site", List.of(plotted), List.of(cells.kz()), Chart.Stroke.POINT);
  }

  /**
   * Adds a sheet with WIND_EXPLAIN's working of the same call, where the host has that function.
   */
  public void explain(String name, Cells cells) {
    Value working =
        Catalogue.get("WIND_EXPLAIN")
            .call(Value.of("KZ_TRANSITION"), Value.of(1), Value.of(1), Value.of(1), Value.of(1));
    // The working has as many rows for any plain numbers.
    int rows = ((Value.Grid) working).rows();
    page.book()
        .call(
            "WIND_EXPLAIN",
            "KZ_TRANSITION",
            z,
            cells.upwind().z0(),
            cells.downwind().z0(),
            x,
            measures.height())
        .ifPresent(
            call -> {
              Page sheet =
                  page.book()
                      .page(
                          name,
                          page.title() + ": WIND_EXPLAIN",
                          "ASCE 7-10, Commentary C27.3.1",
                          List.of(14, 14, 48, 12, 47));
              sheet.section("The function's own working");
              List<Slot> slots = new ArrayList<>();
              for (int row = 0; row < rows; row++) {
                Line line = sheet.line();
                for (int column = 0; column < 5; column++) {
                  slots.add(
                      line.add(
                          1,
                          row == 0 ? Look.HEADING : column == 3 ? Look.VALUE : Look.TEXT,
                          column == 3 ? Styles.SMALL : Styles.GENERAL));
                }
              }
              Spill.write(sheet, slots.get(0), slots.get(slots.size() - 1), call);
            });
  }
}
