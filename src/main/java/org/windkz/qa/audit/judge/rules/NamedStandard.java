package org.windkz.qa.audit.judge.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.judge.compare.Comparison;
import org.windkz.qa.audit.judge.compare.Fit;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;

/** Does Kz follow every standard that the workbook names for it? */
public final class NamedStandard implements Rule {
  @Override
  public Stream<Remark> apply(JudgedKz subject) {
    List<Standard> matches =
        subject.fit.map(Fit::matches).orElse(subject.standard().stream().toList());
    List<Statement<Set<Standard>>> said = subject.evidence.standards();
    Optional<Statement<Standard>> selector = subject.evidence.edition();
    if (subject.fit.isPresent()
        && !subject.claimed.isEmpty()
        && !matches.isEmpty()
        && Collections.disjoint(subject.claimed, matches)) {
      return Stream.of(
          Remark.of(
              Verdict.LABEL,
              "%s claims %s, but the sheet matches %s.",
              selector.map(Statement::cell).orElseGet(() -> said.get(0).cell()),
              Remark.list(subject.claimed),
              Remark.list(matches)));
    }
    if (subject.request.standard().isPresent() || matches.isEmpty()) {
      return Stream.empty();
    }
    return said.stream()
        .filter(
            each ->
                selector.isEmpty()
                    || (each.weight() == Statement.Weight.INPUT
                        && !each.value().contains(selector.get().value())))
        .flatMap(
            each ->
                each.value().stream()
                    .filter(standard -> !matches.contains(standard))
                    .flatMap(standard -> unmet(subject, each, standard).stream()))
        .min(Comparator.comparing(Remark::verdict))
        .stream();
  }

  /** A second standard matters if the title gives it alone, or if the job is low by it. */
  private static Optional<Remark> unmet(
      JudgedKz subject, Statement<Set<Standard>> said, Standard standard) {
    Optional<Verdict> underIt =
        subject
            .exposure
            .flatMap(in -> subject.compare(List.of(standard), in, subject.z()))
            .map(Comparison::verdict);
    if (subject.fit.isEmpty() && underIt.equals(Optional.of(Verdict.OK))) {
      return Optional.empty();
    }
    boolean matters =
        (underIt.equals(Optional.of(Verdict.LOW)) && said.weight() != Statement.Weight.HINT)
            || (said.weight() == Statement.Weight.INPUT && said.value().size() == 1);
    return Optional.of(
        Remark.of(
            matters ? Verdict.NOT_CHECKED : Verdict.NOTE,
            "%s also names %s, which it does not match; give the one that governs in --standard.",
            said.cell(),
            standard.label()));
  }
}
