package org.windkz.workbook.fetch;

import static org.windkz.workbook.method.Equations.snap;

import org.windkz.wind.Numbers;
import org.windkz.wind.Prevailing;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;

/** {@link Prevailing#sentence} as live text, word for word. */
final class RuleSentence {
  private final Page page;
  private final RuleCells rule;
  private final RuleDistances needs;

  RuleSentence(Page page, RuleCells rule) {
    this.page = page;
    this.rule = rule;
    this.needs = rule.needs;
  }

  Slot write() {
    page.section("The reasons, in words");
    Slot b = page.note(forB());
    Slot d = page.note(forD());
    return page.note(
        Formula.of(
            "IF({0}='D',{2},IF({0}='B',{1},{1}&' '&{2}))&' So this is Exposure '&{0}&'.'",
            rule.exposure, b, d));
  }

  private Formula forB() {
    Slot needed = words("B needs", needs.forB());
    Slot total = words("Gaps in B", rule.gapsInB);
    Formula end = Formula.of("MAX({0})", rule.table.all(rule.gapB));
    Formula need = Formula.join("the ", needed, " that Exposure B needs");
    Formula allowed =
        Formula.join(", where windkz allows ", words("Gaps allowed", needs.allowed()), ".");
    Formula withGaps = Formula.join(", with gaps of ", total, " in all", allowed);
    return Formula.of(
        "IF({0},{1},IF({2},{3},IF({4}>{5},{6},IF({7}<{8},{9},{10}))))",
        rule.bPrevails,
        Formula.join(
            "Roughness B runs beyond ",
            need,
            Formula.either(Formula.of("{0}=0", rule.gapsInB), ", with no gap.", withGaps)),
        endless(rule.gapsInB),
        Formula.either(
            Formula.of("{0}=0", end),
            "There is no roughness B upwind.",
            Formula.join(
                "Roughness B ends ",
                words("B ends", end),
                " upwind, which is not beyond ",
                need,
                ".")),
        rule.gapsInB,
        snap(needs.allowed()),
        Formula.join("Gaps that begin within ", need, " total ", total, allowed),
        rule.nearShare,
        Prevailing.LEAST_SHARE,
        tooLittle(rule.nearShare, words("Near the site", needs.near())),
        tooLittle(rule.share, needed));
  }

  private static Formula tooLittle(Slot share, Slot distance) {
    return Formula.join(
        "Roughness B covers only ",
        Formula.of("INT({0})/10", snap(Formula.of("1000*{0}", share))),
        " % of the first ",
        distance,
        Numbers.fill("; {} % is needed.", 100 * Prevailing.LEAST_SHARE));
  }

  private Formula forD() {
    Slot gaps = rule.last(rule.gapsSoFar);
    Slot run = rule.last(rule.dSoFar);
    Formula start = Formula.of("SUM({0})", rule.dBegins);
    Slot gapWords = words("Gaps in D", gaps);
    Formula need = Formula.join("the ", words("D needs", needs.forD()), " that Exposure D needs");
    Slot reach = words("D must begin within", needs.reach());
    Formula prevails =
        Formula.join(
            Formula.join(", within the ", reach, " allowed,").when(Formula.of("{0}>0", start)),
            " and runs beyond ",
            need,
            Formula.either(
                Formula.of("{0}=0", gaps),
                ", with no gap.",
                Formula.join(
                    ". Its gaps, ",
                    gapWords,
                    " in all, are never longer than the D before them.")));
    Formula ends =
        Formula.join(
            " and ends after ",
            words("D ends after", Formula.of("MAX({0})-{1}", rule.table.all(rule.gapD), start)),
            ", which is not beyond ",
            need,
            ".");
    Formula broken =
        Formula.join(
            ", but by ",
            words("D is broken by", Formula.of("{0}+{1}+{2}", start, gaps, run)),
            " its gaps, ",
            gapWords,
            ", are longer than the ",
            words("D before them", run),
            " of D before them.");
    return Formula.of(
        "IF(ISTEXT({0}),'There is no roughness D upwind.','Roughness D begins '&IF({0}=0,'at the"
            + " site',{1}&' upwind')&IF({2}='',{3},IF({4},{5},IF({6},{7},{8}))))",
        rule.dBegins,
        words("D begins", start),
        rule.last(rule.start),
        Formula.join("; Exposure D needs it within ", reach, "."),
        rule.dPrevails,
        prevails,
        endless(gaps),
        ends,
        broken);
  }

  private static Formula endless(Slot gaps) {
    return Formula.of("{0}>{1}", gaps, StripCells.FAR / 2);
  }

  /** A cell with a distance as a sentence has it: its unit, and up to two decimals. */
  private Slot words(String label, Object distance) {
    return page.value(
        label + ", in words",
        Styles.GENERAL,
        Formula.of(
            "FIXED({0},IF(ROUND({0},2)=ROUND({0},0),0,IF(ROUND({0},2)=ROUND({0},1),1,2)))&' '&{1}",
            distance, needs.measures().height()));
  }
}
