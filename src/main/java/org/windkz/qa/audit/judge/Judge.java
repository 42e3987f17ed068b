package org.windkz.qa.audit.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.windkz.qa.audit.drive.Response;
import org.windkz.qa.audit.find.Survey;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.pressure.Pressure;
import org.windkz.qa.audit.judge.compare.Fit;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.qa.audit.judge.rules.CallCheck;
import org.windkz.qa.audit.judge.rules.Cautions;
import org.windkz.qa.audit.judge.rules.NamedExposure;
import org.windkz.qa.audit.judge.rules.NamedHeight;
import org.windkz.qa.audit.judge.rules.NamedStandard;
import org.windkz.qa.audit.judge.rules.OtherInputs;
import org.windkz.qa.audit.judge.rules.PressureCheck;
import org.windkz.qa.audit.judge.rules.Rule;
import org.windkz.qa.audit.judge.rules.StoredValue;
import org.windkz.qa.audit.judge.rules.UnusedKz;
import org.windkz.qa.audit.sheet.CannotCheck;
import org.windkz.qa.audit.sheet.Ref;

/** Puts every rule to every Kz, pressure and call that was found. */
public final class Judge {
  /**
   * The findings, by cell.
   *
   * @param pressures how many pressures follow from their Kz
   */
  public record Judgement(List<Finding> findings, long pressures) {}

  private final Survey survey;
  private final Request request;
  private final Map<Fit.Question, Fit> fits = new HashMap<>();
  private final Map<Ref, JudgedKz> subjects = new TreeMap<>();
  private final Map<Ref, Finding> findings = new TreeMap<>();

  public Judge(Survey survey, Request request) {
    this.survey = survey;
    this.request = request;
  }

  /** Takes the response of each Kz when it is driven, which may refuse. */
  public Judgement judge(Function<KzCell, Response> responses) {
    survey.obstacles().forEach((cell, reason) -> add(cell, List.of(Remark.notChecked(reason))));
    // A typed number may be judged by the formula beside it, so the formulas come first.
    List<KzCell> cells = new ArrayList<>(survey.cells());
    cells.sort(Comparator.comparing(kz -> kz.zCell().isEmpty()));
    for (KzCell kz : cells) {
      try {
        admit(kz, responses.apply(kz));
      } catch (CannotCheck e) {
        add(kz.cell(), List.of(Remark.notChecked(e.reason())));
      }
    }
    UnusedKz unused = new UnusedKz(survey);
    // The branches of a choice that has been typed over are not judged in its place.
    subjects.values().stream()
        .flatMap(each -> unused.bypassedBy(each).stream())
        .toList()
        .forEach(subjects::remove);
    List<Rule> rules =
        List.of(
            new StoredValue(),
            unused,
            new NamedStandard(),
            new NamedExposure(survey, subjects.values()),
            new NamedHeight(survey, subjects.values()),
            new OtherInputs(),
            new Cautions());
    subjects.forEach((cell, subject) -> findings.put(cell, Finding.of(subject, rules)));
    survey.calls().forEach(call -> add(call.cell(), CallCheck.of(call, request)));
    if (findings.values().stream().allMatch(finding -> finding.verdict() == Verdict.NOTE)) {
      return new Judgement(List.of(), 0);
    }
    long following = 0;
    for (Pressure pressure : survey.pressures()) {
      Optional<Remark> fault = PressureCheck.of(pressure);
      fault.ifPresent(remark -> add(pressure.cell(), List.of(remark)));
      following += fault.isEmpty() ? 1 : 0;
    }
    return new Judgement(List.copyOf(findings.values()), following);
  }

  private void admit(KzCell kz, Response response) {
    if (kz.inputs().roughness().isPresent() && kz.inputs().height().isPresent()) {
      findings.put(kz.cell(), RoughnessCheck.of(kz, response, request));
      return;
    }
    JudgedKz subject =
        new JudgedKz(
            kz,
            response,
            request,
            kz.evidence().model().map(subjects::get),
            question -> fits.computeIfAbsent(question, Fit::of));
    Predicate<Fit> explained =
        fit -> kz.form() == KzCell.Form.INSIDE ? fit.unexplained() == 0 : fit.unexplained() < 1;
    boolean unlike =
        subject.fit.filter(fit -> !fit.matches().isEmpty() || explained.test(fit)).isEmpty();
    if (kz.inputs().roughness().isPresent() || (unlike && kz.doubt().isPresent())) {
      throw new CannotCheck(
          kz.doubt().orElse("it works from a roughness length, but follows no height"));
    }
    subjects.put(kz.cell(), subject);
  }

  private void add(Ref cell, List<Remark> remarks) {
    findings.merge(cell, Finding.of(cell, remarks), Finding::and);
  }
}
