package org.windkz.qa.audit.judge.rules;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windkz.qa.Mistake;
import org.windkz.qa.Situation;
import org.windkz.qa.audit.find.inputs.ExposureInput;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.judge.compare.Comparison;
import org.windkz.qa.audit.judge.compare.CurveMistakes;
import org.windkz.qa.audit.judge.compare.Fit;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Sweep;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.wind.Exposure;

/** Would Kz be right at the other heights and exposures, on the next job? */
public final class OtherInputs implements Rule {
  private final IdentityHashMap<Fit, List<Remark>> known = new IdentityHashMap<>();

  @Override
  public Stream<Remark> apply(JudgedKz subject) {
    if (subject.fit.isEmpty()) {
      return typedAmongFormulas(subject).stream();
    }
    Fit fit = subject.fit.get();
    return Stream.concat(
        known.computeIfAbsent(fit, OtherInputs::curves).stream(), missing(subject, fit).stream());
  }

  private static List<Remark> curves(Fit fit) {
    return fit.sweeps().stream().map(sweep -> curve(sweep, fit.sweeps())).toList();
  }

  private static Remark curve(Sweep sweep, List<Sweep> all) {
    Exposure exposure = sweep.basis().exposure();
    if (sweep.worst().isEmpty()) {
      return new Remark(
          Verdict.OK,
          "Exposure " + exposure + ": agrees from " + sweep.heights() + ".",
          true,
          Optional.of(sweep.basis()),
          Optional.empty());
    }
    Comparison worst = sweep.worst().get();
    boolean someHigh = sweep.departing().stream().anyMatch(point -> point.difference() > 0);
    // A mistake that would have spoilt a sound exposure as well is not the one.
    List<Mistake<Situation>> likely =
        sweep.mistakes().stream()
            .filter(mistake -> all.stream().noneMatch(each -> each.rulesOut(mistake)))
            .toList();
    return Remark.of(
            worst.verdict(),
            "Exposure %s: departs at %s, %s. Worst at %s: %s %s. %s",
            exposure,
            sweep.heights(),
            worst.difference() > 0
                ? "on the safe side"
                : someHigh ? "on both sides, so in part unsafe" : "on the unsafe side",
            worst.height(),
            worst.values(),
            worst.percent(),
            CurveMistakes.diagnosis(likely.isEmpty() ? sweep.mistakes() : likely))
        .about(worst)
        .forNextJob();
  }

  private static Optional<Remark> missing(JudgedKz subject, Fit fit) {
    String letters =
        Stream.of(Exposure.values())
            .filter(
                each -> fit.sweeps().stream().noneMatch(sweep -> sweep.basis().exposure() == each))
            .map(Exposure::name)
            .collect(joining(" or "));
    if (letters.isEmpty()
        || subject.request.letter().isPresent()
        || fit.standard().isForSupports()) {
      return Optional.empty();
    }
    return subject
        .kz
        .selector()
        .filter(ExposureInput::read)
        .map(input -> "there is no number with " + letters + " typed into " + input.cell())
        .map(reason -> Remark.notChecked(reason + "; --exposure with a letter audits one alone"))
        .map(Remark::forNextJob);
  }

  /** A number in a table of formulas is wrong in the other exposures that they follow. */
  private static Optional<Remark> typedAmongFormulas(JudgedKz subject) {
    boolean rightToday = subject.saved.filter(each -> each.verdict() == Verdict.OK).isPresent();
    if (!rightToday
        || subject.kz.form() != KzCell.Form.TYPED
        || subject.evidence.height().filter(Statement::isLocal).isEmpty()
        || subject.model.isEmpty()) {
      return Optional.empty();
    }
    String warning =
        "It agrees today, but will not follow the inputs as the formulas beside it do.";
    return subject.model.get().sweeps().stream()
        .flatMap(sweep -> subject.compare(sweep.basis().exposure(), subject.z()).stream())
        .filter(each -> each.verdict() != Verdict.OK)
        .min(Comparator.comparingDouble(Comparison::difference))
        .map(
            worst ->
                Remark.of(worst.verdict(), "It would stay at %s. %s", worst, warning).about(worst))
        .or(() -> Optional.of(Remark.of(Verdict.OK, "%s", warning)))
        .map(Remark::forNextJob);
  }
}
