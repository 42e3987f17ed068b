package org.windkz.qa.audit.judge.rules;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.Survey;
import org.windkz.qa.audit.find.inputs.ExposureInput;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.find.words.Statement.Weight;
import org.windkz.qa.audit.judge.compare.Comparison;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Exposure;

/** Is Kz worked for the exposure that the workbook gives, wherever and however it gives it? */
public final class NamedExposure implements Rule {
  private final List<Statement<Exposure>> unheeded;
  private final Map<Integer, Set<Exposure>> worked = new HashMap<>();
  private final Set<List<Integer>> selectorColumns = new HashSet<>();
  private final boolean anyUsed;

  public NamedExposure(Survey survey, Collection<JudgedKz> all) {
    unheeded = survey.exposures();
    anyUsed = all.stream().anyMatch(each -> each.kz.used());
    for (JudgedKz each : all) {
      Ref cell = each.kz.cell();
      if (counts(each) && each.exposure.isPresent()) {
        worked.computeIfAbsent(cell.sheet(), key -> new HashSet<>()).add(each.exposure.get());
      }
      each.kz
          .selector()
          .map(ExposureInput::cell)
          .filter(at -> at.row() == cell.row())
          .ifPresent(at -> selectorColumns.add(List.of(at.sheet(), at.column())));
    }
  }

  private boolean counts(JudgedKz subject) {
    return subject.kz.used() || !anyUsed;
  }

  @Override
  public Stream<Remark> apply(JudgedKz subject) {
    if (subject.exposure.isEmpty() || subject.standard().isEmpty()) {
      return Stream.empty();
    } else if (subject.standard().get().isForSupports()) {
      // These standards have only C, which is on the safe side of B.
      return subject.evidence.exposures().stream()
          .filter(
              each ->
                  each.value() == Exposure.D && each.cell().sheet() == subject.kz.cell().sheet())
          .flatMap(each -> compare(subject, each).stream());
    }
    Optional<Remark> ignored =
        subject
            .kz
            .selector()
            .filter(input -> !input.read() && subject.sweeps().size() > 1)
            .map(
                input ->
                    input.cell()
                        + " chooses the exposure for other formulas, but Kz does not use it.")
            .map(text -> Remark.of(Verdict.LABEL, "%s", text).forNextJob());
    Stream<Remark> said =
        Stream.concat(
                subject.evidence.exposures().stream(),
                unheeded.stream().filter(each -> fallsTo(subject, each)))
            .distinct()
            .flatMap(each -> compare(subject, each).stream())
            .limit(2);
    return Stream.concat(ignored.stream(), said);
  }

  /**
   * An exposure for which no Kz is worked tells against every Kz of its sheet, or of the workbook.
   */
  private boolean fallsTo(JudgedKz subject, Statement<Exposure> said) {
    Set<Exposure> onItsSheet = worked.get(said.cell().sheet());
    boolean outweighed =
        said.weight() == Weight.HINT
            && subject.evidence.exposures().stream().anyMatch(each -> each.weight() != Weight.HINT);
    return counts(subject)
        && !outweighed
        && (onItsSheet == null
            ? worked.values().stream().noneMatch(each -> each.contains(said.value()))
            : said.cell().sheet() == subject.kz.cell().sheet()
                && !onItsSheet.contains(said.value()));
  }

  private Optional<Remark> compare(JudgedKz subject, Statement<Exposure> said) {
    Optional<Ref> selector = subject.kz.selector().map(ExposureInput::cell);
    Exposure exposure = subject.exposure.orElseThrow();
    Optional<Comparison> byThat =
        subject.compare(said.value(), subject.z()).filter(each -> each.verdict() != Verdict.OK);
    boolean low = byThat.filter(each -> each.verdict() == Verdict.LOW).isPresent();
    String size =
        byThat.map(each -> ": by that, it is " + each.values() + " " + each.percent()).orElse("");
    if (said.weight() == Weight.ROW
        && subject.fit.isPresent()
        && selectorColumns.contains(List.of(said.cell().sheet(), said.cell().column()))) {
      return Optional.of(
          Remark.of(
              low ? Verdict.LOW : Verdict.LABEL,
              "It stands beside the exposure in %s, but reads %s%s.",
              said.cell(),
              selector.map(at -> "the one in " + at).orElse("none"),
              size));
    }
    if (said.value() == exposure) {
      return Optional.empty();
    }
    boolean plain = said.weight().compareTo(Weight.INPUT) <= 0;
    Verdict verdict = !plain ? Verdict.NOT_CHECKED : low ? Verdict.LOW : Verdict.LABEL;
    Remark remark =
        Remark.of(
            verdict,
            "%s %s Exposure %s, but Kz is worked for %s%s%s.",
            said.weight() == Weight.CAPTION ? "Its caption" : said.cell(),
            plain ? "says" : "seems to say",
            said.value(),
            exposure,
            size,
            plain ? "" : "; give the one that governs in --exposure");
    return Optional.of(byThat.map(remark::about).orElse(remark));
  }
}
