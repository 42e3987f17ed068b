package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashMap;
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

  /** The results that replace the cells' own. */
  Map<Ref, Result> findings() {
    Map<Ref, Result> found = new TreeMap<>();
    audits.forEach(
        (kz, audit) ->
            tools
                .labels()
                .statedExposure(kz.sheet())
                .or(() -> tools.labels().statedExposure(audit.z.cell().sheet()))
                .flatMap(stated -> compare(kz, audit, stated))
                .ifPresent(result -> found.put(kz, result)));
    return found;
  }

  private Optional<Result> compare(Ref kz, CellAudit audit, Ref stated) {
    Set<Exposure> onSheet = requireNonNull(bySheet.get(kz.sheet()));
    String name = tools.graph().name(stated);
    if (onSheet.size() == 1 && selectors.computeIfAbsent(stated, this::isSelector)) {
      String text = name + " chooses the exposure for other formulas, but Kz does not use it.";
      return Optional.of(audit.drivenBy(stated).result().with(Remark.of(Kind.LABEL, text)));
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
    return tools.graph().formulas.keySet().stream()
        .filter(each -> tools.graph().precedents(each).contains(cell))
        .anyMatch(each -> tools.bench().shows(each, value -> value instanceof Value.Num));
  }

  private static Exposure nearest(CellAudit audit) {
    return audit.ruling.fit().sweeps().get(0).basis().exposure();
  }
}
