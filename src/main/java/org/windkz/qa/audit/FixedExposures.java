package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.windkz.function.Value;
import org.windkz.qa.audit.Result.Kind;
import org.windkz.qa.audit.Result.Remark;
import org.windkz.wind.Exposure;

/**
 * Holds formulas whose constants are those of one exposure to the exposure that the sheet states.
 */
final class FixedExposures {
  private final CellAudit.Tools tools;
  private final Map<Ref, CellAudit> audits = new TreeMap<>();
  private final Map<Ref, CellAudit> captioned = new TreeMap<>();
  private final Map<Integer, Set<Exposure>> bySheet = new HashMap<>();
  private final Map<Ref, Boolean> selectors = new HashMap<>();

  FixedExposures(CellAudit.Tools tools) {
    this.tools = tools;
  }

  /** Takes a cell whose exposure is known only from its curve. */
  void add(Ref kz, CellAudit audit) {
    audits.put(kz, audit);
    bySheet.computeIfAbsent(kz.sheet(), key -> EnumSet.noneOf(Exposure.class)).add(nearest(audit));
  }

  /** Takes a cell whose caption names its exposure. */
  void addCaptioned(Ref kz, CellAudit audit) {
    captioned.put(kz, audit);
  }

  /** The results that replace the cells' own. */
  Map<Ref, Result> findings(Collection<Mapping> others) {
    List<Ref> inUse =
        others.stream()
            .flatMap(each -> each.exposure().stream())
            .distinct()
            .filter(cell -> tools.labels().letter(cell).isPresent())
            .toList();
    Map<Ref, Result> found = new TreeMap<>();
    audits.forEach(
        (kz, audit) ->
            tools
                .labels()
                .statedExposure(kz.sheet())
                .or(() -> tools.labels().statedExposure(audit.z.cell().sheet()))
                .or(() -> inUse.stream().filter(only -> inUse.size() == 1).findFirst())
                .flatMap(stated -> compare(kz, audit, stated))
                .ifPresent(result -> found.put(kz, result)));
    captioned.keySet().stream()
        .map(Ref::sheet)
        .distinct()
        .forEach(sheet -> found.putAll(singledOut(sheet)));
    return found;
  }

  /** A sheet may work every exposure, and then use only one of them whatever its input says. */
  private Map<Ref, Result> singledOut(int sheet) {
    Map<Ref, CellAudit> all = new TreeMap<>(captioned);
    all.keySet().removeIf(kz -> kz.sheet() != sheet);
    Map<Ref, CellAudit> used = new TreeMap<>(all);
    used.keySet().removeIf(kz -> tools.graph().dependents(kz).isEmpty());
    Map<Ref, Result> found = new TreeMap<>();
    tools
        .labels()
        .statedExposure(sheet)
        .filter(stated -> exposures(all) > 1 && exposures(used) == 1 && isLive(stated))
        .ifPresent(stated -> used.forEach((kz, audit) -> found.put(kz, drivenBy(audit, stated))));
    return found;
  }

  private static long exposures(Map<Ref, CellAudit> audits) {
    return audits.values().stream().map(FixedExposures::nearest).distinct().count();
  }

  private Result drivenBy(CellAudit audit, Ref stated) {
    String text =
        tools.graph().name(stated)
            + " chooses the exposure for other formulas, but Kz does not use it.";
    return audit.drivenBy(tools.graph().origin(stated)).result().with(Remark.of(Kind.LABEL, text));
  }

  private boolean isLive(Ref stated) {
    return selectors.computeIfAbsent(tools.graph().origin(stated), this::isSelector);
  }

  private Optional<Result> compare(Ref kz, CellAudit audit, Ref stated) {
    Set<Exposure> onSheet = requireNonNull(bySheet.get(kz.sheet()));
    String name = tools.graph().name(stated);
    if (onSheet.size() == 1 && isLive(stated)) {
      return Optional.of(drivenBy(audit, stated));
    }
    Exposure letter = tools.labels().letter(stated).orElseThrow();
    String text =
        "%s says Exposure %s, but Kz does not use that cell, and its curve is nearest to the wrong exposure (%s)."
            .formatted(name, letter, nearest(audit));
    return onSheet.contains(letter)
        ? Optional.empty()
        : Optional.of(audit.result().with(Remark.of(Kind.LABEL, text)));
  }

  /** A letter from which numbers are worked is an input, and will be changed on the next job. */
  private boolean isSelector(Ref cell) {
    return tools.bench().shows(cell, value -> value instanceof Value.Text)
        && tools.graph().formulas.keySet().stream()
            .filter(each -> tools.graph().precedents(each).contains(cell))
            .anyMatch(each -> tools.bench().shows(each, value -> value instanceof Value.Num));
  }

  private static Exposure nearest(CellAudit audit) {
    return audit.ruling.fit().sweeps().get(0).basis().exposure();
  }
}
