package org.windkz.qa.audit.judge.rules;

import java.util.List;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.Survey;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.qa.audit.sheet.Ref;

/** Does a pressure use a typed Kz, while no pressure uses the one that is worked out? */
public final class UnusedKz implements Rule {
  private final Survey survey;
  private final boolean noneUsed;

  public UnusedKz(Survey survey) {
    this.survey = survey;
    noneUsed =
        survey.cells().stream().noneMatch(each -> each.used() && each.form() != KzCell.Form.TYPED);
  }

  /** The formulas that are not judged, as another cell is used in their place. */
  public List<Ref> bypassedBy(JudgedKz subject) {
    boolean standsIn =
        subject.kz.form() == KzCell.Form.TYPED
            && subject.kz.used()
            && subject.saved.isPresent()
            && !subject.evidence.inTable();
    if (subject.kz.form() == KzCell.Form.FIXED
        && subject.evidence.height().filter(Statement::isLocal).isEmpty()
        && !noneUsed) {
      // Such as the value at the floor, which is a branch that this job does not take.
      return survey.unusedKz().stream().filter(subject.kz.cell()::equals).toList();
    }
    return survey.unusedKz().stream()
        .filter(cell -> standsIn && (noneUsed || cell.sheet() == subject.kz.cell().sheet()))
        .toList();
  }

  @Override
  public Stream<Remark> apply(JudgedKz subject) {
    List<Ref> unused = bypassedBy(subject);
    return unused.stream()
        .limit(1)
        .map(
            first ->
                Remark.of(
                    Verdict.LABEL,
                    "A pressure uses a typed Kz, and no pressure uses the Kz that is worked out in"
                        + " %s.",
                    unused.size() > 1 ? unused.size() + " other cells" : first));
  }
}
