package org.windkz.qa.audit.judge.rules;

import java.util.Optional;
import java.util.regex.Pattern;
import org.windkz.function.Value;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.judge.compare.Comparison;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Sweep;
import org.windkz.qa.audit.judge.compare.Verdict;

/** Is Kz right for the job as saved, and if not, by how much? */
public final class AsSaved {
  /** AASHTO's bridge code takes Kz as 1.0 for these limit states (second-hand). */
  private static final Pattern WITHOUT_KZ =
      Pattern.compile("(?i)\\bstr(ength|\\.)?[ -]?V\\b|\\bser(vice|v?\\.)?[ -]?I\\b");

  private AsSaved() {}

  public static Optional<Remark> of(JudgedKz subject) {
    KzCell kz = subject.kz;
    boolean bridge =
        subject.claimed.contains(Standard.BRIDGE)
            || subject.standard().equals(Optional.of(Standard.BRIDGE));
    if (bridge && kz.number() == 1 && WITHOUT_KZ.matcher(subject.evidence.caption()).find()) {
      return Optional.of(
          Remark.of(
              Verdict.OK,
              "Kz is 1.0, as AASHTO's bridge code has it for Strength V and Service I"
                  + " (second-hand)."));
    }
    if (subject.z() <= 0
        && kz.number() == 0
        && subject.sweeps().stream().anyMatch(Sweep::isZeroAtGrade)) {
      return Optional.empty();
    }
    if (subject.saved.isPresent()) {
      return Optional.of(compared(subject, subject.saved.get()));
    }
    return subject.fit.isPresent() ? unjudgedFormula(subject) : Optional.of(unjudgedValue(subject));
  }

  private static Remark compared(JudgedKz subject, Comparison saved) {
    String what =
        subject.fit.isPresent()
            ? "As saved"
            : subject.kz.form() == KzCell.Form.TYPED
                ? "A typed number"
                : subject.model.isPresent() && subject.evidence.inTable()
                    ? "Another kind of formula than those beside it"
                    : "A formula that follows no height";
    return Remark.of(
            saved.verdict(),
            "%s: %s%s.",
            what,
            saved,
            saved.verdict() == Verdict.OK ? "" : " " + saved.percent())
        .about(saved);
  }

  /** A formula that is left blank, or whose height is, belongs to no job yet. */
  private static Optional<Remark> unjudgedFormula(JudgedKz subject) {
    if (Double.isNaN(subject.z()) || subject.kz.value() instanceof Value.Text) {
      return Optional.empty();
    }
    return Optional.of(
        Remark.notChecked(
            Double.isNaN(subject.kz.number())
                ? "as saved it shows " + subject.kz.value().plain()
                : subject.exposure.isEmpty()
                    ? subject.kz.selector().orElseThrow().cell()
                        + " holds no exposure that windkz knows, yet Kz is a number"
                    : "its height as saved is above any that the standards cover"));
  }

  private static Remark unjudgedValue(JudgedKz subject) {
    String lacking =
        Double.isNaN(subject.z()) && subject.evidence.height().isEmpty()
            ? "its height"
            : subject.units.isEmpty() ? "the unit of its height" : "its exposure";
    if (subject.kz.form() != KzCell.Form.TYPED) {
      return Remark.notChecked(
          "no cell was found that acts as its height z; fill in any blank inputs, or --kz, --z and"
              + " --exposure can give the cells by hand");
    }
    return subject.kz.used() || subject.request.kz().isPresent()
        ? Remark.notChecked(
            "a typed Kz is in use: the cell holds no formula, and the sheet does not state "
                + lacking
                + "; give what is missing in --units, --exposure, or --kz with --z")
        : Remark.of(
            Verdict.NOTE,
            "A typed number is captioned Kz, but no product uses it, and the sheet does not state"
                + " %s.",
            lacking);
  }
}
