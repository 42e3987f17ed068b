package org.windkz.qa.audit.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.judge.compare.Fit;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.wind.Exposure;

/** Says what a verdict rests on, so that a checker can see whether the sheet was read rightly. */
final class Explanation {
  private static final String BY_FIT = " (by the best fit)";

  private Explanation() {}

  /** Which cells were taken as the height and the exposure. */
  static String inputs(JudgedKz subject) {
    String z =
        subject
            .kz
            .inputs()
            .height()
            .map(input -> (input.isDirect() ? "" : "driven through ") + input.cell())
            .or(() -> subject.evidence.height().map(Explanation::place))
            .orElse("not stated");
    String fitted = subject.evidence.units().isEmpty() && subject.fit.isPresent() ? BY_FIT : "";
    String unit = subject.units.map(each -> ", in " + each.height().symbol() + fitted).orElse("");
    return "z is " + z + unit + "; " + exposure(subject) + ".";
  }

  private static String exposure(JudgedKz subject) {
    if (subject.kz.selector().isPresent()) {
      return "the exposure is " + subject.kz.selector().get().cell();
    }
    boolean formula = subject.fit.isPresent();
    String source =
        subject.evidence.exposures().stream()
            .findFirst()
            .filter(each -> subject.exposure.equals(Optional.of(each.value())))
            .map(
                each ->
                    ", from " + (subject.request.letter().isPresent() ? "--exposure" : place(each)))
            .orElse(formula ? BY_FIT : "");
    return (formula ? "the constants are for one exposure, taken as " : "the exposure is taken as ")
        + subject.exposure.map(Exposure::name).orElse("unknown")
        + source;
  }

  private static String place(Statement<?> said) {
    return said.weight() == Weight.CAPTION ? "its caption" : said.cell().toString();
  }

  /** The standard that it was held to, and why. */
  static String basis(JudgedKz subject) {
    Optional<List<Standard>> matches = subject.fit.map(Fit::matches);
    String why = "";
    if (subject.request.standard().isEmpty()) {
      String nearest = matches.filter(List::isEmpty).isPresent() ? ", the nearest" : "";
      why = subject.claimed.isEmpty() ? nearest : ", which the sheet names";
    }
    String how = why + subject.procedure.map(used -> ", " + used.label() + " procedure").orElse("");
    return matches
            .map(all -> "Matches " + (all.isEmpty() ? "no standard" : Remark.list(all)) + ". ")
            .orElse("")
        + subject.standard().map(each -> "Judged against " + each.label() + how + ".").orElse("");
  }

  /** What the verdict rests on, although the workbook does not say it. */
  static List<String> assumed(JudgedKz subject) {
    List<String> assumed = new ArrayList<>();
    if (subject.request.standard().isEmpty() && subject.claimed.isEmpty()) {
      subject.standard().ifPresent(each -> assumed.add(each.label()));
    }
    if (subject.standard().filter(Standard::isForSupports).isEmpty()
        && subject.model.isEmpty()
        && subject.kz.selector().isEmpty()
        && subject.evidence.exposures().stream().allMatch(said -> said.weight() == Weight.HINT)) {
      subject.exposure.ifPresent(each -> assumed.add("Exposure " + each));
    }
    if (subject.evidence.units().isEmpty()) {
      subject.units.ifPresent(each -> assumed.add("heights in " + each.height().symbol()));
    }
    return assumed;
  }
}
