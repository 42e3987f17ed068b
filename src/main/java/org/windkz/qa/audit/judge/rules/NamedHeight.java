package org.windkz.qa.audit.judge.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.windkz.qa.audit.find.Survey;
import org.windkz.qa.audit.find.words.StatedHeight;
import org.windkz.qa.audit.find.words.StatedHeight.Kind;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.judge.compare.JudgedKz;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.LengthUnit;

/** Is Kz worked at the height that the workbook gives? */
public final class NamedHeight implements Rule {
  private static final double ROUNDING = 1.02;
  private static final double FAR_BELOW = 0.66;

  private final Survey survey;

  /** A height that no Kz reads tells against the highest Kz of its sheet, or of the workbook. */
  private final Map<JudgedKz, List<Statement<StatedHeight>>> unheeded = new HashMap<>();

  public NamedHeight(Survey survey, Collection<JudgedKz> all) {
    this.survey = survey;
    List<JudgedKz> judged = all.stream().filter(each -> each.saved.isPresent()).toList();
    boolean anyUsed = judged.stream().anyMatch(each -> each.kz.used());
    List<JudgedKz> highestFirst =
        judged.stream()
            .filter(each -> each.kz.used() || !anyUsed)
            .sorted(
                Comparator.comparingDouble(
                    each -> -each.units.orElseThrow().height().to(LengthUnit.METRE, each.z())))
            .toList();
    for (Statement<StatedHeight> said : survey.heights()) {
      highestFirst.stream()
          .filter(each -> each.kz.cell().sheet() == said.cell().sheet())
          .findFirst()
          .or(() -> highestFirst.stream().findFirst())
          .ifPresent(
              highest -> unheeded.computeIfAbsent(highest, key -> new ArrayList<>()).add(said));
    }
  }

  @Override
  public Stream<Remark> apply(JudgedKz subject) {
    boolean elsewhere =
        subject.kz.zCell().isPresent()
            && Math.abs(Math.log(subject.z() / subject.kz.inputs().z())) > Math.log(ROUNDING);
    Optional<Remark> beside =
        subject
            .evidence
            .height()
            .filter(said -> elsewhere)
            .map(said -> misread(said, subject.kz.zCell().orElseThrow()));
    Stream<Statement<StatedHeight>> others = unheeded.getOrDefault(subject, List.of()).stream();
    return Stream.concat(
        beside.stream(), others.flatMap(said -> unreached(subject, said).stream()).limit(1));
  }

  private static Remark misread(Statement<StatedHeight> said, Ref z) {
    String own =
        switch (said.weight()) {
          case CAPTION -> "It has a height in its caption";
          case INPUT ->
              "It is for the "
                  + (said.value().kind() == Kind.ROOF ? "roof " : "")
                  + "height in "
                  + said.cell();
          default -> "It stands beside the height in " + said.cell();
        };
    return Remark.of(Verdict.LABEL, "%s, but reads the one in %s.", own, z);
  }

  /** A height of the structure at which no Kz is worked, and at which this one would be low. */
  private Optional<Remark> unreached(JudgedKz subject, Statement<StatedHeight> said) {
    Optional<Ref> z = subject.kz.zCell().or(() -> subject.evidence.height().map(Statement::cell));
    Kind own =
        subject
            .evidence
            .height()
            .map(Statement::value)
            .or(() -> z.map(survey.heightInputs()::get))
            .map(StatedHeight::kind)
            .orElse(Kind.PART);
    Kind kind = said.value().kind();
    double height = said.value().in(subject.units.orElseThrow());
    boolean unread = survey.unread().contains(said.cell());
    boolean wrongCell = own == Kind.PART && kind != Kind.PART && !subject.evidence.inTable();
    // A ridge or a top may well be above the height that counts, but not far.
    boolean mayGovern =
        switch (kind) {
          case Z, ROOF -> true;
          case PLAIN ->
              wrongCell || (unread && own != Kind.ROOF) || subject.z() < FAR_BELOW * height;
          case PART -> unread && subject.z() < FAR_BELOW * height;
        };
    if (!mayGovern || z.equals(Optional.of(said.cell()))) {
      return Optional.empty();
    }
    return subject
        .compare(subject.exposure.orElseThrow(), height)
        .filter(there -> height > ROUNDING * subject.z() && there.verdict() == Verdict.LOW)
        .map(
            there ->
                Remark.of(
                    wrongCell ? Verdict.LABEL : Verdict.NOT_CHECKED,
                    "%s gives a height of %s, but Kz is worked at %s: by that, it is %s %s. If the"
                        + " lower height is meant, give it in --kz and --z.",
                    said.cell(),
                    there.height(),
                    subject.saved.orElseThrow().height(),
                    there.values(),
                    there.percent()));
  }
}
