package org.windkz.qa.audit.judge.rules;

import java.util.stream.Stream;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.judge.compare.Comparison;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;

/** Does the file show a lower Kz than its own inputs give, as after a manual calculation? */
public final class StoredValue implements Rule {
  @Override
  public Stream<Remark> apply(JudgedKz subject) {
    double stored = KzCell.number(subject.kz.stored());
    double now = subject.kz.number();
    return stored > 0 && stored < now - Comparison.TOLERANCE
        ? Stream.of(
            Remark.of(
                Verdict.STALE,
                "The file shows %.3f, but its inputs give %.3f. Recalculate the workbook.",
                stored,
                now))
        : Stream.empty();
  }
}
