package org.windkz.qa.audit.judge.rules;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.windkz.qa.KzMistakes;
import org.windkz.qa.Mistake;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.drive.Response;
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
import org.windkz.wind.Procedure;

/** What is worth knowing, although it changes no verdict. */
public final class Cautions implements Rule {
  private final IdentityHashMap<Fit, Set<String>> known = new IdentityHashMap<>();

  @Override
  public Stream<Remark> apply(JudgedKz subject) {
    List<String> notes = new ArrayList<>();
    subject.fit.ifPresent(fit -> notes.addAll(known.computeIfAbsent(fit, Cautions::ofCurves)));
    if (subject.kz.form() == KzCell.Form.INSIDE) {
      notes.add("Only the Kz inside this qz formula was tried at other heights.");
    }
    if (subject.evidence.edition().isPresent()) {
      Statement<Standard> chosen = subject.evidence.edition().get();
      notes.add(
          Remark.fill(
              "The selector %s was audited at %s only; --standard sets it to another.",
              chosen.cell(), chosen.value().label()));
    }
    if (subject.response.unknownLetter()) {
      notes.add(
          "A mistyped exposure gives a number and no error (" + KzMistakes.UNKNOWN_LETTER + ").");
    }
    for (Sweep sweep : subject.sweeps()) {
      if (subject.procedure.isEmpty()
          && sweep.basis().exposure() == Exposure.B
          && sweep.basis().standard().edition().isPresent()
          && sweep.departing().isEmpty()) {
        floor(subject, sweep).ifPresent(notes::add);
      }
    }
    return notes.stream().map(text -> Remark.of(Verdict.NOTE, "%s", text));
  }

  /** The lack of the floor in B is worth a note only where the job is low enough to feel it. */
  private static Optional<String> floor(JudgedKz subject, Sweep sweep) {
    if (sweep.basis().procedure() == Procedure.ENVELOPE) {
      return Optional.of(
          "In B, z is raised to 30 ft. That suits the envelope procedure (and cladding to 7-10),"
              + " and is high for the others; --procedure tests it.");
    }
    String lack =
        "In B, z is not raised to 30 ft. That suits the directional procedure, and is unsafe for"
            + " the envelope procedure (and cladding to 7-10); --procedure tests it.";
    return subject
        .saved
        .map(Comparison::situation)
        .filter(saved -> saved.with(Procedure.ENVELOPE).kz() > saved.kz() + Comparison.TOLERANCE)
        .map(saved -> lack);
  }

  private static Set<String> ofCurves(Fit fit) {
    Set<String> notes = new LinkedHashSet<>();
    for (Sweep sweep : fit.sweeps()) {
      List<Double> blank = sweep.curve.blank();
      if (!blank.isEmpty()) {
        notes.add(
            "It shows an error or text, and so nothing was judged, at "
                + (blank.size() > 1 ? blank.size() + " of the heights from " : "")
                + Sweep.span(blank)
                + " "
                + sweep.basis().units().height().symbol()
                + ".");
      }
      if (sweep.isZeroAtGrade()) {
        notes.add("At ground level Kz is 0, so no wind is taken there.");
      }
      Sweep above =
          new Sweep(sweep.basis(), new Response.Curve(sweep.curve.above(), List.of(), List.of()));
      List<Mistake<Situation>> causes =
          above.mistakes().stream().filter(each -> !each.exact()).toList();
      if (sweep.departing().isEmpty()
          && !above.departing().isEmpty()
          && notes.stream().noneMatch(text -> text.startsWith("Above"))) {
        notes.add(
            "Above 500 ft (150 m) it leaves the standard."
                + (causes.isEmpty() ? "" : " " + CurveMistakes.diagnosis(causes)));
      }
    }
    return notes;
  }
}
