package org.windkz.qa.audit.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Sweep;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.qa.audit.judge.rules.AsSaved;
import org.windkz.qa.audit.judge.rules.Rule;
import org.windkz.qa.audit.sheet.Ref;

/**
 * What the audit says of one cell.
 *
 * @param inputs which cells were taken as its z and its exposure
 * @param basis the standard that it was held to, and why
 * @param saved its value as saved, against the right one
 * @param assumed what had to be assumed, as the workbook does not say
 */
public record Finding(
    Ref cell,
    String inputs,
    String basis,
    List<Sweep> sweeps,
    Optional<Remark> saved,
    List<Remark> remarks,
    List<String> assumed) {
  static Finding of(JudgedKz subject, List<Rule> rules) {
    return new Finding(
        subject.kz.cell(),
        Explanation.inputs(subject),
        Explanation.basis(subject),
        subject.sweeps(),
        AsSaved.of(subject),
        rules.stream().flatMap(rule -> rule.apply(subject)).toList(),
        Explanation.assumed(subject));
  }

  static Finding of(Ref cell, List<Remark> remarks) {
    return new Finding(cell, "", "", List.of(), Optional.empty(), remarks, List.of());
  }

  /** The same, with another finding's remarks on the same cell, unless they only agree. */
  Finding and(Finding other) {
    List<Remark> all = new ArrayList<>(remarks);
    other.all().filter(remark -> remark.verdict() != Verdict.OK).forEach(all::add);
    return new Finding(cell, inputs, basis, sweeps, saved, all, assumed);
  }

  public Stream<Remark> all() {
    return Stream.concat(saved.stream(), remarks.stream());
  }

  public Verdict verdict() {
    return all().map(Remark::verdict).min(Comparator.naturalOrder()).orElse(Verdict.NOTE);
  }
}
