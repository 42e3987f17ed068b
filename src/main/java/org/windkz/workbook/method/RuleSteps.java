package org.windkz.workbook.method;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.ExposureRule;
import org.windkz.wind.Length;
import org.windkz.wind.Working;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;

/** The exposure rule (26.7.3) for a table of strips, in live formulas. */
public final class RuleSteps {
  /** Stands for the far end of the unbounded strip. */
  private static final double FAR = 1e9;

  private static final String DISTANCE = "[>=100000000]\"inf\";#,##0";

  private final Measures measures;
  private final Table table;
  private final Column startD = Column.of("Run of D starts at", DISTANCE).span(2);
  private final Column runD = Column.of("and has run for", DISTANCE).span(2);
  private final Slot exposure;
  private final Slot shareB;

  /** Writes the rule's working for a mean roof height. */
  public RuleSteps(Steps steps, StripInputs strips, Measures measures, Slot h) {
    this.measures = measures;
    Page page = steps.page();
    Formula unit = measures.height();
    page.section("The strips by their distances from the site, for the exposure rule");
    Column number = Column.of("Row", Styles.GENERAL);
    Column roughness = Column.of("Roughness (A counts as B)", Styles.GENERAL).span(2);
    Column from = Column.of(Formula.join("From, ", unit), DISTANCE).span(2);
    Column to = Column.of(Formula.join("To, ", unit), DISTANCE).span(2);
    Column endsB = Column.of("Breaks B at", DISTANCE).span(2);
    Column partB = Column.of("Within B's need", DISTANCE);
    Column partD = Column.of("Within D's need", DISTANCE);
    table =
        new Table(
            page,
            strips.table.size(),
            List.of(number, roughness, from, to, endsB, startD, runD, partB, partD));

    steps.section("Exposure by the rule (second-hand; \"prevails\" is read as unbroken)");
    Slot needB =
        steps.add(
            distance(
                "B must run further than",
                ExposureRule.CLAUSE,
                "by h: a fixed distance, or 20 h",
                forB(measures, h)));
    Slot runB =
        steps.add(
            distance(
                "B runs from the site for",
                ExposureRule.CLAUSE,
                "to the nearest break",
                Formula.of("MIN({0},{1})", table.all(endsB), FAR)));
    shareB =
        steps.add(
            new Step("Share of that need that is B", "", Working.OURS)
                .is(
                    "for the engineer's judgement",
                    Formula.of(
                        "SUMIF({0},'B',{1})/{2}", table.all(roughness), table.all(partB), needB))
                .format(Styles.SHARE));
    Slot needD =
        steps.add(
            distance(
                "D must run further than",
                ExposureRule.CLAUSE,
                "a fixed distance, or 20 h",
                forD(measures, h)));
    Slot reach =
        steps.add(
            distance(
                "and start within",
                ExposureRule.CLAUSE,
                "a fixed distance, or 20 h",
                reach(measures, h)));
    steps.add(
        new Step("Share of that need that is D", "", Working.OURS)
            .is(
                "for the engineer's judgement",
                Formula.of("SUMIF({0},'D',{1})/{2}", table.all(roughness), table.all(partD), needD))
            .format(Styles.SHARE));
    exposure =
        steps.add(
            new Step("Exposure", "", ExposureRule.CLAUSE)
                .is(
                    "D or B if it runs far enough, else C",
                    Formula.of(
                        "IF({0},'D',IF({1}>{2},'B','C'))", givesD(reach, needD), runB, needB))
                .result()
                .function(page.book().call("WIND_EXPOSURE", h, strips.fetch(), unit)));

    Formula scale = measures.number(units -> new Length(1, units.distance()).in(units.height()));
    for (int k = 0; k < table.size(); k++) {
      Formula used = strips.used(k);
      boolean last = k == table.size() - 1;
      table.put(k, number, k + 1);
      Slot kind = table.put(k, roughness, countsAs(strips.table.at(k, strips.category)).when(used));
      Slot near =
          table.put(
              k,
              from,
              (last ? Formula.of("0") : Formula.of("SUM({0})", table.at(k + 1, to))).when(used));
      Slot far =
          table.put(
              k,
              to,
              (k == 0
                      ? Formula.of("{0}", FAR)
                      : Formula.of("{0}+{1}*{2}", near, strips.table.at(k, strips.distance), scale))
                  .when(used));
      table.put(
          k,
          endsB,
          Equations.snap(near)
              .when(Formula.of("AND({0}<>'B',{1}>{2})", kind, far, near))
              .when(used));
      Formula nearer = last ? Formula.number(0) : Formula.of("SUM({0})", table.at(k + 1, startD));
      Slot start =
          table.put(
              k,
              startD,
              Formula.of(
                      "IF(OR({0}='D',{1}={2}),{3},{4})",
                      kind, far, near, nearer, Equations.snap(far))
                  .when(used));
      table.put(
          k,
          runD,
          Formula.of(
                  "IF(OR({0}='D',{1}={2}),{3},0)",
                  kind, far, near, Equations.snap(Formula.of("{0}-{1}", far, start)))
              .when(used));
      table.put(k, partB, Formula.of("MIN({0},{2})-MIN({1},{2})", far, near, needB).when(used));
      table.put(k, partD, Formula.of("MIN({0},{2})-MIN({1},{2})", far, near, needD).when(used));
    }
  }

  private Step distance(String description, String clause, String shown, Formula value) {
    return new Step(description, "", clause)
        .is(shown, value)
        .format(DISTANCE)
        .unit(measures.height());
  }

  public Slot exposure() {
    return exposure;
  }

  public Slot shareB() {
    return shareB;
  }

  /** Whether the rule gives D for a height. */
  public Formula givesD(Slot h) {
    return givesD(reach(measures, h), forD(measures, h));
  }

  private Formula givesD(Object reach, Object need) {
    return Formula.of(
        "SUMPRODUCT(({0}<={1})*({2}>{3})*({2}<>''))>0",
        table.all(startD), reach, table.all(runD), need);
  }

  /** The rule for a single change, x being in miles or km. */
  static Formula forOneChange(Measures measures, Slot h, Slot upwind, Slot downwind, Slot x) {
    Formula distance =
        Equations.snap(
            Formula.of(
                "{0}*{1}",
                x, measures.number(units -> new Length(1, units.distance()).in(units.height()))));
    return Formula.of(
        "IF(OR(AND({0}='D',OR({1}='D',{2}<={3})),AND({1}='D',{2}>{4})),'D',IF(OR(AND({0}='B',OR({1}='B',{2}=0)),AND({1}='B',{2}>{5})),'B','C'))",
        countsAs(Equations.category(upwind, measures)),
        countsAs(Equations.category(downwind, measures)),
        distance,
        reach(measures, h),
        forD(measures, h),
        forB(measures, h));
  }

  /**
   * The step that gives the Kz of a letter by ASCE 7-05 to 7-16, to stand beside an interpolated
   * value.
   */
  static Step kzOf(Page page, Measures measures, Slot z, Slot exposure) {
    return new Step("Kz of that exposure", "", Edition.ASCE_7_10.kzClause())
        .is(
            "by the formula, 7-05 to 7-16",
            Formula.choose(
                exposure,
                List.of(Exposure.values()),
                Exposure::name,
                each ->
                    measures.formula(
                        units -> Equations.powerLaw(Edition.ASCE_7_10.profile(each, units), z))))
        .function(page.book().call("KZ", z, exposure, measures.height()));
  }

  /** A caution where a Kz from z0 is less than any exposure gives; otherwise empty text. */
  static Formula belowB(Measures measures, Slot z, Slot kz) {
    Formula b =
        measures.formula(
            units -> Equations.powerLaw(Edition.ASCE_7_10.profile(Exposure.B, units), z));
    return Formula.of(
        "IF({0}<{1},{2},'')",
        kz,
        b,
        " This Kz is below Exposure B's, and the standard interpolates between exposures only.");
  }

  private static Formula countsAs(Object category) {
    return Formula.of("SUBSTITUTE({0},'A','B')", category);
  }

  private static Formula forB(Measures measures, Slot h) {
    return Formula.of(
        "IF({0}<={1},{2},{3})",
        Equations.snap(h),
        printed(measures, ExposureRule.Distances::lowBuilding),
        printed(measures, ExposureRule.Distances::lowB),
        scaled(measures, ExposureRule.Distances::leastB, h));
  }

  private static Formula forD(Measures measures, Slot h) {
    return scaled(measures, ExposureRule.Distances::leastD, h);
  }

  private static Formula reach(Measures measures, Slot h) {
    return scaled(measures, ExposureRule.Distances::leastReach, h);
  }

  private static Formula scaled(
      Measures measures, ToDoubleFunction<ExposureRule.Distances> least, Slot h) {
    return Formula.of(
        "MAX({0},{1})",
        printed(measures, least), Equations.snap(Formula.of("{0}*{1}", ExposureRule.HEIGHTS, h)));
  }

  private static Formula printed(
      Measures measures, ToDoubleFunction<ExposureRule.Distances> value) {
    return measures.number(units -> value.applyAsDouble(ExposureRule.Distances.of(units)));
  }
}
