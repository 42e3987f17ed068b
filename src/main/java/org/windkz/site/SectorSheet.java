package org.windkz.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.windkz.wind.DesignKz.Bound;
import org.windkz.wind.Exposure;
import org.windkz.wind.ExposureRule;
import org.windkz.wind.Length;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;
import org.windkz.wind.Working;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.method.Across;
import org.windkz.workbook.method.EditionChoice;
import org.windkz.workbook.method.Equations;
import org.windkz.workbook.method.HeightProfiles;
import org.windkz.workbook.method.Measures;
import org.windkz.workbook.method.RuleSteps;
import org.windkz.workbook.method.StationSteps;
import org.windkz.workbook.method.StripInputs;
import org.windkz.workbook.method.TerrainNames;

/**
 * One sector's sheet: its strips, its exposure by the rule, and its station-by-station working.
 *
 * @param exposure empty text while the inputs are refused, like the other cells
 * @param byHeight the design value at each of the profile's heights
 */
record SectorSheet(Slot exposure, Slot design, Slot shareB, List<Slot> byHeight) {
  /** Rows left empty for strips that the engineer adds. */
  private static final int SPARE_ROWS = 1;

  static SectorSheet write(
      String name,
      List<Site.Patch> patches,
      BasisSheet basis,
      TerrainNames names,
      IntFunction<Formula> heights) {
    Book book = basis.page.book();
    Measures measures = basis.measures;
    boolean only = name.equals(Site.ANY);
    Page page =
        book.page(
            only ? "Fetch" : "Sector " + name,
            only ? "The fetch" : "Sector " + name,
            StudyBook.STANDARD);
    Inputs inputs = new Inputs(page);
    inputs.require(
        basis.given.sound, Formula.text("The input check on the Basis sheet says what it needs."));
    List<StripInputs.Given> rows =
        new ArrayList<>(patches.stream().map(SectorSheet::given).toList());
    rows.addAll(
        Collections.nCopies(
            Math.max(SPARE_ROWS, StationSteps.FEWEST_ROWS - rows.size()), StripInputs.Given.BLANK));
    StripInputs strips = new StripInputs(inputs, measures, names, rows);
    inputs.check();

    Steps steps = new Steps(page);
    steps.section("Result at the mean roof height");
    Slot h = basis.given.height;
    Formula units = measures.height();
    Slot exposure =
        steps.add(
            new Step("Exposure by the rule", "", ExposureRule.CLAUSE)
                .is("worked below", Formula.EMPTY)
                .result());
    steps.add(
        new Step(
                "Kz by the rule",
                "Kz",
                EditionChoice.by(basis.given.edition, each -> Formula.text(each.kzClause())))
            .is("of that exposure", basis.kzAtRoof(exposure))
            .result()
            .function(book.call("KZ_ASCE", h, exposure, basis.given.edition, units)));
    Slot guarded =
        steps.add(
            new Step("Kz by the stations", "Kz", "C27.3.1")
                .is("the last station's Kz", Formula.EMPTY)
                .function(book.call("KZ_MULTI", h, strips.fetch(), units)));
    Slot stepwise =
        steps.add(
            new Step("Without the guard", "Kz", "C27.3.1")
                .is("the commentary's steps alone", Formula.EMPTY));
    Slot design =
        steps.add(
            new Step("Design Kz", "Kz", Working.OURS)
                .is("held between Exposures B and D", Formula.EMPTY)
                .result()
                .function(book.call("KZ_DESIGN", h, strips.fetch(), basis.given.edition, units)));
    Slot bound = page.note(Formula.EMPTY);
    Slot notes = page.note(Formula.EMPTY);

    RuleSteps rule = new RuleSteps(steps, strips, measures, h);
    StationSteps stations = new StationSteps(page, strips, basis.constants, h, basis.method);
    Formula onD = Formula.of("{0}='D'", Equations.category(stations.siteZ0(), measures));
    Formula ruleAndGround = Formula.of("AND({0},{1}='D')", onD, exposure);
    exposure.set(page.gated(Formula.part(rule.exposure())));
    guarded.set(page.gated(stations.kz()));
    stepwise.set(page.gated(stations.stepwise()));
    design.set(page.gated(held(ruleAndGround, guarded, basis.kzAtRoof("B"), basis.kzAtRoof("D"))));
    bound.set(
        page.gated(
            Formula.of(
                "IF({0},{2},IF({1}>0,{3},IF({1}<0,{4},{5})))",
                ruleAndGround,
                Equations.snap(Formula.of("{0}-{1}", design, guarded)),
                Bound.D_GROUND.note(),
                Bound.B.note(),
                Bound.D.note(),
                Bound.NONE.note())));
    notes.set(page.gated(stations.notes()));

    HeightProfiles profiles = new HeightProfiles(stations, heights);
    List<Slot> byHeight =
        Across.row(
            page,
            "Design Kz, windkz",
            Look.RESULT,
            Styles.KZ,
            c -> {
              Slot z = profiles.heights().get(c);
              return held(
                  Formula.of("AND({0},{1})", onD, rule.givesD(z)),
                  profiles.site().get(c),
                  basis.kz(Exposure.B, z),
                  basis.kz(Exposure.D, z));
            });
    return new SectorSheet(exposure, design, rule.shareB(), byHeight);
  }

  private static Formula held(Formula takesD, Slot guarded, Formula b, Formula d) {
    return Formula.of("IF({0},{3},MIN(MAX({1},{2}),{3}))", takesD, guarded, b, d);
  }

  private static StripInputs.Given given(Site.Patch patch) {
    Formula terrain = patch.name().map(Formula::text).orElse(Formula.number(patch.ground().z0()));
    if (patch.length().isEmpty()) {
      return new StripInputs.Given(patch.description(), terrain, Formula.EMPTY, Formula.EMPTY);
    }
    Length length = patch.length().get();
    Units units = patch.ground().units();
    String description = patch.description();
    if (length.in(units.distance()) > Units.LONGEST_BARE_DISTANCE) {
      description =
          (description + " (" + length + " in the file; the rest changes nothing)").strip();
      length = new Length(Units.LONGEST_BARE_DISTANCE, units.distance());
    }
    LengthUnit unit =
        StripInputs.LENGTH_UNITS.contains(length.unit()) ? length.unit() : units.height();
    return new StripInputs.Given(
        description, terrain, Formula.number(length.in(unit)), Formula.text(unit.symbol()));
  }
}
