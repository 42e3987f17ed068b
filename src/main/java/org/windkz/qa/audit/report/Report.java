package org.windkz.qa.audit.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.windkz.qa.audit.judge.Finding;
import org.windkz.qa.audit.judge.Judge;
import org.windkz.qa.audit.judge.compare.Remark;
import org.windkz.qa.audit.judge.compare.Verdict;
import org.windkz.qa.audit.sheet.Ref;

/** What an audit found, with the cells that behave alike taken together, gravest first. */
public final class Report {
  static final String NO_KZ =
      "No Kz formula was found; --kz, --z and --exposure give the cells by hand.";

  /** Cells with the same basis, curves and remarks. Each has its own inputs and value as saved. */
  record Group(List<Finding> members) {
    Finding first() {
      return members.get(0);
    }

    String where() {
      List<String> cells = members.stream().limit(4).map(each -> each.cell().toString()).toList();
      return members.size() <= 4
          ? String.join(", ", cells)
          : String.join(", ", cells.subList(0, 3))
              + " and "
              + (members.size() - 3)
              + " more, to "
              + members.get(members.size() - 1).cell();
    }

    /** The lines about the job as saved: each cell's value, and what tells against it. */
    List<Remark> asSaved() {
      List<Remark> lines = new ArrayList<>();
      for (Finding each : members.subList(0, Math.min(MOST_LISTED, members.size()))) {
        Function<Remark, Remark> listed =
            saved -> saved.saying(each.cell() + ". " + saved.text() + " " + each.inputs());
        (members.size() == 1 ? each.saved() : each.saved().map(listed)).ifPresent(lines::add);
      }
      int more = members.size() - MOST_LISTED;
      if (more > 0 && !lines.isEmpty()) {
        lines.add(lines.get(0).saying("And " + more + " more; --csv lists every cell."));
      }
      first().remarks().stream().filter(Report::isOfToday).forEach(lines::add);
      return lines;
    }

    List<Remark> nextJob() {
      return first().remarks().stream().filter(Remark::nextJob).toList();
    }

    String basis() {
      boolean listed = members.size() > 1 && first().saved().isPresent();
      return ((listed ? "" : first().inputs() + " ") + first().basis()).strip();
    }
  }

  private static final String AS_GIVEN = " V and the factors were taken as the sheet gives them.";
  private static final int MOST_LISTED = 12;

  final String file;
  final List<Finding> findings;
  final List<Group> groups;
  final Function<Ref, String> formulas;
  private final long pressures;

  /** Takes a way to the text of a cell's formula. */
  public Report(String file, Judge.Judgement judgement, Function<Ref, String> formulas) {
    this.file = file;
    this.formulas = formulas;
    findings = judgement.findings();
    pressures = judgement.pressures();
    groups =
        findings.stream()
            .collect(groupingBy(Report::likeness, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(Group::new)
            .sorted(Comparator.comparing(group -> group.first().verdict()))
            .toList();
  }

  /** What the cells of a group have in common. */
  private static List<Object> likeness(Finding finding) {
    return List.of(
        finding.basis(),
        finding.saved().map(saved -> saved.values().isPresent() ? saved.verdict() : saved),
        finding.remarks().stream().filter(remark -> remark.verdict() != Verdict.NOTE).toList());
  }

  private static boolean isOfToday(Remark remark) {
    return !remark.nextJob() && remark.verdict() != Verdict.NOTE;
  }

  /** How far off a remark's value is, as a share of the right one. */
  private static double share(Remark remark) {
    return remark.values().map(each -> Math.abs(each.difference() / each.permitted())).orElse(0.0);
  }

  /** Whether any cell departs, is stale or is wrongly labelled. */
  public boolean hasFindings() {
    return count(Verdict::isFinding) > 0;
  }

  /** Why the audit is incomplete, in one line; empty if it is complete. */
  public Optional<String> obstacle() {
    return groups.stream()
        .flatMap(
            group ->
                group
                    .first()
                    .all()
                    .filter(remark -> remark.verdict() == Verdict.NOT_CHECKED)
                    .map(remark -> group.where() + ": " + remark.text()))
        // A circle spoils other cells too, so it is the cause to name.
        .min(Comparator.comparing(text -> !text.contains("circular")))
        .or(() -> Optional.of("Workbook: " + NO_KZ).filter(text -> findings.isEmpty()))
        .map(text -> printable(file + ": not checked: " + text));
  }

  /** The checker's first question: is the job as saved right, and if not, by how much? */
  String answer() {
    Comparator<Remark> gravest =
        Comparator.comparing(Remark::verdict).thenComparingDouble(remark -> -share(remark));
    Optional<Map.Entry<Ref, Remark>> today =
        findings.stream()
            .flatMap(
                each ->
                    each.all()
                        .filter(Report::isOfToday)
                        .map(remark -> Map.entry(each.cell(), remark)))
            .min(Map.Entry.comparingByValue(gravest));
    if (today.isEmpty()) {
      return findings.isEmpty()
          ? NO_KZ
          : "No Kz has a value as saved, so only the formulas were judged.";
    }
    Remark worst = today.get().getValue();
    String detail =
        " " + today.get().getKey() + ": " + worst.text().replaceFirst("^As saved[:,] ", "");
    return switch (worst.verdict()) {
      case LOW -> "The job as saved is too low, which is unsafe." + detail;
      case HIGH -> "The job as saved is too high." + detail;
      case STALE, LABEL -> "The job as saved is in doubt." + detail;
      case NOT_CHECKED -> "The job as saved could not be checked in full." + detail;
      default ->
          "The job as saved is right."
              + (hasFindings()
                  ? " The findings below do not affect it, but are risks for the next job."
                  : "")
              + (pressures == 0 ? "" : AS_GIVEN);
    };
  }

  /** Each note once, with the cells that it is about unless that is every one. */
  List<String> notes() {
    Map<String, List<Finding>> notes = new LinkedHashMap<>();
    for (Finding each : findings) {
      each.remarks().stream()
          .filter(remark -> remark.verdict() == Verdict.NOTE)
          .forEach(note -> notes.computeIfAbsent(note.text(), key -> new ArrayList<>()).add(each));
    }
    List<String> lines = new ArrayList<>();
    notes.forEach(
        (text, cells) ->
            lines.add(
                cells.size() == findings.size() ? text : new Group(cells).where() + ": " + text));
    return lines;
  }

  String conclusion() {
    if (findings.isEmpty()) {
      return "NOT CHECKED: no Kz formula was found.";
    }
    long unchecked = count(verdict -> verdict == Verdict.NOT_CHECKED);
    String assumed =
        findings.stream()
            .filter(each -> each.verdict() != Verdict.NOTE)
            .flatMap(each -> each.assumed().stream())
            .distinct()
            .collect(joining("; "));
    return (hasFindings() ? "FINDINGS" : unchecked == 0 ? "SOUND" : "NOT CHECKED")
        + ". Cells with findings: "
        + count(Verdict::isFinding)
        + "; sound: "
        + count(verdict -> verdict == Verdict.OK)
        + "; not checked: "
        + unchecked
        + "."
        + (pressures == 0
            ? ""
            : " Pressures that follow from their Kz: " + pressures + "." + AS_GIVEN)
        + (assumed.isEmpty() ? "" : " Assumed, as the workbook does not say: " + assumed + ".");
  }

  private long count(Predicate<Verdict> which) {
    return groups.stream()
        .filter(group -> which.test(group.first().verdict()))
        .mapToLong(group -> group.members().size())
        .sum();
  }

  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
