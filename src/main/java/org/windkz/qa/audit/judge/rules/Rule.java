package org.windkz.qa.audit.judge.rules;

import java.util.stream.Stream;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;

/** One question that is asked of every Kz. */
public interface Rule {
  Stream<Remark> apply(JudgedKz subject);
}
