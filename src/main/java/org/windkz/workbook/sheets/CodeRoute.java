package org.windkz.workbook.sheets;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.ExposureRule;
import org.windkz.wind.PowerLaw;
import org.windkz.workbook.Equation;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.fetch.RuleCells;
import org.windkz.workbook.fetch.RuleDistances;
import org.windkz.workbook.fetch.StripCells;
import org.windkz.workbook.method.Equations;
import org.windkz.workbook.method.Measures;
import org.windkz.workbook.method.RuleSteps;
import org.windkz.workbook.method.Shown;

/** The code's own route: an exposure by the rule, and the Kz of that exposure. */
final class CodeRoute {
  static final String SECTION =
      "The code's route: the exposure by the rule of 26.7.3, with z as the mean roof height h";

  final Slot exposure;
  final Slot kz;

  /** Holds where the site is on D ground and the rule gives D. */
  final Formula onD;

  final Formula clause;

  private final Measures measures;
  private final Function<Function<Edition, Formula>, Formula> byEdition;

  /**
   * Writes the steps from a rule's result on.
   *
   * @param byEdition picks the value of the sheet's edition
   * @param function our function's call for the exposure
   */
  CodeRoute(
      Steps steps,
      Measures measures,
      Function<Function<Edition, Formula>, Formula> byEdition,
      StripCells strips,
      RuleCells rule,
      Slot h,
      Optional<Formula> function) {
    this.measures = measures;
    this.byEdition = byEdition;
    Page page = steps.page();
    clause = byEdition.apply(edition -> Formula.text(edition.kzClause()));
    page.room(page.note(Formula.part(rule.sentence)), Page.COLUMNS, RuleCells.LONGEST_SENTENCE);
    exposure =
        steps.add(
            new Step("Exposure by the rule", "", ExposureRule.CLAUSE)
                .is("for the reason above", Formula.part(rule.exposure))
                .result()
                .function(function));
    Formula label = byEdition.apply(edition -> Formula.text(edition.label()));
    kz =
        steps.add(
            new Step("Kz of that exposure", "Kz", clause)
                .is(kz(h))
                .result()
                .function(page.book().call("KZ_ASCE", h, exposure, label, measures.height())));
    onD =
        Formula.of(
            "AND({0}='D',{1}='D')",
            exposure, Equations.category(strips.at(0, strips.z0), measures));
  }

  /** Writes the whole route for at most one change of ground, which leaves no gaps to list. */
  static CodeRoute withoutGaps(
      Steps steps,
      Page working,
      Measures measures,
      Function<Function<Edition, Formula>, Formula> byEdition,
      Slot h,
      List<StripCells.Given> ground) {
    steps.section(SECTION);
    BiConsumer<String, Equation> distance =
        (description, equation) ->
            steps.add(
                new Step(description, "", ExposureRule.CLAUSE)
                    .is(equation)
                    .format(Styles.WHOLE)
                    .unit(measures.height()));
    distance.accept("Roughness B must run beyond", RuleSteps.forB(measures, h));
    distance.accept("Roughness D must run beyond", RuleSteps.forD(measures, h));
    distance.accept("Roughness D must begin within", RuleSteps.reach(measures, h));
    StripCells strips = new StripCells(working, measures, ground);
    RuleCells rule =
        new RuleCells(
            strips, RuleDistances.write(new Steps(working), measures, h, ExposureRule.CLAUSE));
    return new CodeRoute(steps, measures, byEdition, strips, rule, h, Optional.empty());
  }

  /** Adds the hidden sheet on which a page's rule is worked, behind that page's input check. */
  static Page working(Page page, Formula sound) {
    Page working = page.book().working("Working, " + page.name());
    working.gate(Formula.part(working.value("The inputs are sound", Styles.GENERAL, sound)));
    return working;
  }

  /** An ordinary strip, by the distance from the site to its far edge. */
  static StripCells.Given strip(Formula to, Formula z0) {
    return new StripCells.Given(to, z0, Formula.EMPTY, Formula.EMPTY);
  }

  /**
   * What to know of an interpolated Kz that is above or below the rule's; empty where they agree.
   */
  Formula caution(Slot interpolated) {
    Formula difference = Formula.of("ROUND({0},3)-ROUND({1},3)", interpolated, kz);
    return Formula.either(
        Formula.of("{0}>0", difference),
        "At height z, the interpolated Kz is ABOVE the code's. The code's value still complies, but"
            + " the larger is the safer choice.",
        Formula.text(
                "At height z, the interpolated Kz is below the code's. Take this credit with"
                    + " caution: the commentary calls its method simplified, and after a change to"
                    + " rougher ground its Kz is up to 23 % below that from the tables of"
                    + " BS 6399-2, which rest on the fuller Deaves-Harris model.")
            .when(Formula.of("{0}<0", difference)));
  }

  /** An example's answer: its interpolated Kz, and this route's beside it. */
  Formula beside(Slot z, Slot interpolated) {
    return Formula.join(
        "At z = ",
        z,
        " ",
        measures.height(),
        ", interpolation gives Kz = ",
        Equation.show(interpolated),
        Formula.text(", which is below Exposure B's and so no design value")
            .when(Formula.of("{0}<{1}", interpolated, kz(Exposure.B, z).live())),
        ". The code's rule, the other permitted route, gives Exposure ",
        exposure,
        " and Kz = ",
        Equation.show(kz),
        ".");
  }

  /** The Kz of the rule's exposure at any height. */
  Equation kz(Slot z) {
    return law(
        z, value -> Formula.choose(exposure, List.of(Exposure.values()), Exposure::name, value));
  }

  /** The Kz of one exposure at any height. */
  Equation kz(Exposure letter, Slot z) {
    return law(z, value -> value.apply(letter));
  }

  private Equation law(Slot z, Function<Function<Exposure, Formula>, Formula> byExposure) {
    Function<ToDoubleFunction<PowerLaw>, Formula> constant =
        value ->
            byEdition.apply(
                edition ->
                    byExposure.apply(
                        letter ->
                            measures.number(
                                units -> value.applyAsDouble(edition.profile(letter, units)))));
    return Shown.powerLaw(
        constant.apply(PowerLaw::peak),
        z,
        constant.apply(PowerLaw::lowestHeight),
        constant.apply(PowerLaw::gradientHeight),
        constant.apply(PowerLaw::alpha));
  }
}
