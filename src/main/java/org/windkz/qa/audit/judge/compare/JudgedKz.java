package org.windkz.qa.audit.judge.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.windkz.qa.Situation;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.drive.Response;
import org.windkz.qa.audit.find.book.Request;
import org.windkz.qa.audit.find.kz.KzCell;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.wind.Exposure;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/**
 * One Kz, with the basis on which it is judged: what the user and the workbook say, or else a fit.
 */
public final class JudgedKz {
  private static final Pattern CASE_1 = Pattern.compile("(?i)\\bcase ?(1|I)\\b");

  public final KzCell kz;
  public final KzCell.Evidence evidence;
  public final Response response;
  public final Request request;
  public final Optional<JudgedKz> model;
  public final Optional<Fit> fit;

  /** The standards that the workbook names for it. */
  public final Set<Standard> claimed = EnumSet.noneOf(Standard.class);

  public final Optional<Procedure> procedure;
  public final Optional<Units> units;
  public final Optional<Exposure> exposure;

  /** Its value as saved against the right one, if it has a value, a height and an exposure. */
  public final Optional<Comparison> saved;

  public JudgedKz(
      KzCell kz,
      Response response,
      Request request,
      Optional<JudgedKz> model,
      Function<Fit.Question, Fit> fitter) {
    this.kz = kz;
    this.response = response;
    this.request = request;
    this.model = model;
    evidence = kz.evidence();
    evidence.edition().ifPresentOrElse(chosen -> claimed.add(chosen.value()), this::claimNamed);
    Set<Standard> standards = request.standard().map(Set::of).orElse(claimed);
    procedure = request.procedure().or(() -> statedProcedure(standards));
    Optional<Statement<Exposure>> stated = evidence.exposures().stream().findFirst();
    boolean selector = kz.selector().isPresent();
    // A hint is too weak to be the basis of a formula whose own curve says more.
    Optional<Exposure> held =
        stated.filter(each -> each.weight() != Statement.Weight.HINT).map(Statement::value);
    Fit.Question question =
        new Fit.Question(
            response, kz.selector(), selector ? request.letter() : held, standards, procedure);
    fit = kz.zCell().map(z -> fitter.apply(question));
    units =
        fit.map(each -> each.first().units())
            .or(evidence::units)
            .or(() -> model.flatMap(each -> each.units));
    Predicate<Standard> possible =
        each -> standards.isEmpty() ? each.edition().isPresent() : standards.contains(each);
    List<Standard> open =
        fit.or(() -> model.flatMap(each -> each.fit))
            .map(each -> List.of(each.standard()))
            .orElse(Fit.ORDER.stream().filter(possible).toList());
    if (open.get(0).isForSupports()) {
      exposure = Optional.of(Exposure.C);
    } else if (selector) {
      exposure = stated.map(Statement::value);
    } else {
      exposure =
          fit.map(each -> each.first().exposure())
              .or(() -> stated.filter(Statement::isLocal).map(Statement::value))
              .or(() -> held.filter(each -> evidence.height().filter(Statement::isLocal).isEmpty()))
              .or(() -> model.flatMap(each -> each.exposure))
              .or(() -> stated.map(Statement::value));
    }
    saved = exposure.flatMap(each -> compare(open, each, z()));
  }

  /** A hint counts only where nothing plainer is said. */
  private void claimNamed() {
    evidence.standards().stream()
        .sorted(Comparator.comparing(Statement::weight))
        .forEach(
            each -> {
              if (each.weight() != Statement.Weight.HINT || claimed.isEmpty()) {
                claimed.addAll(each.value());
              }
            });
  }

  /** Only 7-05 has cases. Words that leave the floor in B out make no sheet unsafe. */
  private Optional<Procedure> statedProcedure(Set<Standard> standards) {
    if (standards.equals(Set.of(Standard.ASCE_7_05)) && CASE_1.matcher(evidence.caption()).find()) {
      return Optional.of(Procedure.ENVELOPE);
    }
    Predicate<Standard> raises =
        standard ->
            standard.edition().filter(each -> each.raisesExposureB(Procedure.CLADDING)).isPresent();
    boolean cladding = !standards.isEmpty() && standards.stream().allMatch(raises);
    return evidence
        .procedure()
        .filter(each -> each == Procedure.ENVELOPE || (each == Procedure.CLADDING && cladding));
  }

  /** The height at which it stands, or NaN. */
  public double z() {
    return units
        .flatMap(each -> evidence.height().map(said -> said.value().in(each)))
        .orElse(kz.inputs().z());
  }

  /** Its value as saved against the nearest that some standards permit. */
  public Optional<Comparison> compare(List<Standard> standards, Exposure in, double z) {
    Comparator<Comparison> nearest =
        Comparator.comparingDouble(
            each -> each.verdict() == Verdict.OK ? 0 : Math.abs(each.difference()));
    if (units.isEmpty() || !Double.isFinite(kz.number()) || !(z <= units.get().heights().most())) {
      return Optional.empty();
    }
    List<Comparison> all = new ArrayList<>();
    for (Standard standard : standards) {
      for (Procedure each : Fit.procedures(procedure, in)) {
        Situation situation = new Situation(standard, Math.max(z, 0), in, units.get(), each);
        all.add(Comparison.of(situation, kz.number()));
      }
    }
    return all.stream().min(nearest);
  }

  /** The same, in another exposure or at another height than the one that it was judged at. */
  public Optional<Comparison> compare(Exposure in, double z) {
    return saved.flatMap(each -> compare(List.of(each.situation().standard()), in, z));
  }

  public Optional<Standard> standard() {
    return fit.map(Fit::standard).or(() -> saved.map(each -> each.situation().standard()));
  }

  public List<Sweep> sweeps() {
    return fit.map(Fit::sweeps).orElse(List.of());
  }
}
