package org.windkz.workbook.fetch;

import java.util.function.BiFunction;
import org.windkz.wind.Length;
import org.windkz.wind.Prevailing;
import org.windkz.wind.RoughnessCategory;
import org.windkz.wind.Working;
import org.windkz.workbook.Equation;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.method.Measures;
import org.windkz.workbook.method.RuleSteps;

/**
 * The distances of the exposure rule for one mean roof height, in ft or m.
 *
 * @param allowed the most that the gaps in roughness B may total
 * @param near the ground that counts as near the site
 * @param reach how near to the site roughness D must begin
 */
public record RuleDistances(
    Measures measures, Slot forB, Slot allowed, Slot near, Slot forD, Slot reach) {
  /** Our reading of the rule, for the page on which it is applied. */
  public static final String READING =
      "The standard asks that a roughness \"prevails\", and does not define the word. windkz reads"
          + " it by these tests. A gap is a run of other ground, and one that begins within the"
          + " distance needed counts whole.\n"
          + "1. Exposure D, if D begins near enough and, going upwind from there, the gaps so far"
          + " are never longer than the D so far. The distance that D needs is measured from where"
          + " D begins, not from the site.\n"
          + "2. Otherwise Exposure B, if (a) its gaps total no more than is allowed, (b) B covers"
          + " at least 75 % of the ground near the site, and (c) B covers at least 75 % of LB,"
          + " which is measured from the site.\n"
          + "3. Otherwise Exposure C.";

  /** How the rule classes a strip, for the same page. */
  public static Formula classes(Measures measures) {
    return measures.text(
        units ->
            "A strip is roughness B if z0 is at least "
                + new Length(RoughnessCategory.B.leastZ0(units), units.height())
                + ", D if it is below "
                + new Length(RoughnessCategory.C.leastZ0(units), units.height())
                + ", and C between ("
                + RoughnessCategory.CLAUSE
                + "). A mixed strip counts as B if at least 1/2 is B, and as D if at least 1/3 is"
                + " D; the percentages use the shares themselves.");
  }

  /** Writes them as steps. */
  public static RuleDistances write(Steps steps, Measures measures, Slot h, Object clause) {
    BiFunction<Step, Equation, Slot> add =
        (step, equation) ->
            steps.add(step.is(equation).format(Styles.WHOLE).unit(measures.height()));
    Slot forB = add.apply(new Step("B must run beyond", "LB", clause), RuleSteps.forB(measures, h));
    return new RuleDistances(
        measures,
        forB,
        add.apply(
            new Step("Gaps allowed in B", "", Working.OURS),
            Equation.of("{} × {LB}", Prevailing.MOST_GAPS, forB)),
        add.apply(
            new Step("Ground near the site", "", Working.OURS),
            Equation.of("{}", measures.number(Prevailing::near))
                .remark(", measured from the site")),
        add.apply(new Step("D must run beyond", "", clause), RuleSteps.forD(measures, h)),
        add.apply(new Step("D must begin within", "", clause), RuleSteps.reach(measures, h)));
  }
}
