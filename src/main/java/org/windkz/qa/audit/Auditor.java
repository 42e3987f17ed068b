package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Workbook;
import org.windkz.function.Refusal;
import org.windkz.function.Words;
import org.windkz.qa.audit.Result.Kind;
import org.windkz.wind.Exposure;

/** Audits every Kz cell of a workbook, and groups those that behave alike. */
final class Auditor {
  private static final String BY_HAND = "--kz, --z and --exposure give the cells by hand";

  private static final String INSIDE =
      "Kz is written inside a larger formula, such as qz; give it a cell of its own";

  private final Graph graph;
  private final Bench bench;
  private final Labels labels;
  private final HeightFinder heights;
  private final RoughnessAudit roughness;
  private final KzFinder finder;
  private final Request request;
  private final CellAudit.Tools tools;
  private final Map<Ref, Result> results = new TreeMap<>();
  private final Map<Ref, Mapping> mappings = new TreeMap<>();
  private final FixedExposures fixed;

  Auditor(Workbook workbook, Request request) {
    this.request = request;
    graph = new Graph(workbook);
    bench = new Bench(graph);
    labels = new Labels(graph);
    HeightTracer tracer = new HeightTracer(graph, bench, labels);
    heights = new HeightFinder(graph, bench, labels, tracer);
    roughness = new RoughnessAudit(graph, bench, labels);
    finder = new KzFinder(graph, bench, labels, heights, tracer, roughness);
    tools =
        new CellAudit.Tools(
            graph,
            bench,
            labels,
            new Selectors(graph, bench, labels),
            new Judge(request.standard(), request.procedure()),
            request);
    fixed = new FixedExposures(tools);
  }

  List<Result> run() {
    Map<Ref, Boolean> cells =
        request
            .kz()
            .map(
                text ->
                    Places.cells(graph, "--kz", text).stream()
                        .collect(Collectors.toMap(cell -> cell, cell -> true)))
            .orElseGet(finder::find);
    Map<Ref, String> factors = new TreeMap<>();
    cells.keySet().forEach(cell -> KzFactor.of(graph, cell).ifPresent(kz -> factors.put(cell, kz)));
    cells.forEach(
        (cell, meant) -> {
          if (factors.containsKey(cell)) {
            results.put(cell, notChecked(cell, INSIDE));
          } else if (!OwnCalls.makes(graph, cell) || request.z().isPresent()) {
            attempt(cell, meant, () -> audit(cell, meant));
          }
        });
    graph.formulas.keySet().stream()
        .filter(cell -> OwnCalls.makes(graph, cell))
        .forEach(
            cell -> {
              Result driven = results.get(cell);
              attempt(
                  cell,
                  true,
                  () ->
                      Optional.of(OwnCalls.check(tools, cell))
                          .filter(result -> driven == null || result.kind() != Kind.OK));
            });
    results.putAll(fixed.findings(mappings.values()));
    if (request.kz().isEmpty()) {
      Strays strays = new Strays(graph, bench, labels, results, mappings);
      results.putAll(strays.inTables());
      results.putAll(strays.captioned());
    }
    if (results.values().stream().allMatch(result -> result.kind() == Kind.NOTE)) {
      return List.of(
          Result.of("Workbook", "", Kind.NOT_CHECKED, "No Kz formula was found; " + BY_HAND + "."));
    }
    if (!factors.isEmpty()) {
      auditAlone(factors);
    }
    return Result.grouped(results.values());
  }

  /**
   * Audits the Kz inside qz formulas, by putting it in their place. That spoils the workbook, so it
   * comes last. A curve that nothing explains may have lost or kept a wrong factor, and gets no
   * verdict.
   */
  private void auditAlone(Map<Ref, String> factors) {
    factors.forEach((cell, kz) -> graph.replace(cell, kz));
    Auditor alone = new Auditor(graph.workbook, request);
    factors.keySet().forEach(cell -> alone.attempt(cell, false, () -> alone.audit(cell, true)));
    alone.results.putAll(alone.fixed.findings(mappings.values()));
    alone.results.forEach(
        (cell, result) -> {
          if (result.kind() == Kind.OK
              || (!result.sweeps().isEmpty()
                  && result.sweeps().stream().allMatch(Sweep::isExplained))) {
            results.put(cell, result.within(requireNonNull(results.get(cell)).formula()));
          }
        });
  }

  private void attempt(Ref cell, boolean meant, Supplier<Optional<Result>> work) {
    try {
      work.get().ifPresent(result -> results.put(cell, result));
    } catch (CannotCheck e) {
      if (meant) {
        results.put(cell, notChecked(cell, e.reason()));
      }
    }
  }

  private Result notChecked(Ref cell, String reason) {
    return Result.of(
        graph.name(cell),
        graph.text(cell),
        Kind.NOT_CHECKED,
        Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".");
  }

  private Optional<Result> audit(Ref kz, boolean meant) {
    if (!graph.formulas.containsKey(kz)) {
      throw new CannotCheck("it holds no formula; `windkz check` tests typed values");
    }
    graph.requireEvaluable(kz);
    Optional<Ref> z0 =
        graph.reaches(kz, Trait.ROUGHNESS)
            ? Optional.of(
                roughness
                    .z0(kz)
                    .orElseThrow(
                        () ->
                            new CannotCheck(
                                "it works from a roughness length, but the sheet has several, or"
                                    + " none in a cell that alpha's own formula reads; `windkz"
                                    + " check` tests such values")))
            : Optional.empty();
    bench.value(kz);
    Height z =
        request
            .z()
            .map(text -> heights.named(kz, Places.cell(graph, "--z", text)))
            .or(() -> heights.find(kz))
            .orElseThrow(
                () ->
                    new CannotCheck(
                        "no cell was found that acts as its height z; fill in any blank inputs, or "
                            + BY_HAND.replace("give", "can give")));
    if (z0.isPresent()) {
      return byRoughness(kz, z, z0.get(), meant);
    }
    Optional<Exposure> letter = request.exposure().map(Words::trim).flatMap(Labels::asLetter);
    Optional<Selectors.Switch> selector =
        request
            .exposure()
            .filter(text -> letter.isEmpty())
            .map(text -> tools.selectors().named(kz, z, Places.cell(graph, "--exposure", text)))
            .or(() -> tools.selectors().exposure(kz, z));
    if (selector.filter(each -> each.cell().equals(z.cell())).isPresent() || z.cell().equals(kz)) {
      throw new Refusal("--kz, --z and --exposure must be three different cells");
    }
    Optional<Exposure> stated =
        selector.isPresent() ? letter : letter.or(() -> labels.exposure(kz));
    CellAudit audit = new CellAudit(tools, kz, z, selector, stated);
    Judge.Fit fit = audit.ruling.fit();
    boolean known =
        !audit.ruling.matches().isEmpty() || fit.sweeps().stream().anyMatch(Sweep::isExplained);
    if (!meant && !known) {
      return resemblesKz(kz, z)
          ? Optional.of(
              notChecked(
                  kz,
                  "it grows with height much as Kz does, but nothing shows that it is Kz; if it is,"
                      + " name it with --kz"))
          : Optional.empty();
    }
    if (!known && request.kz().isEmpty()) {
      requireKzAlone(kz, z);
    }
    if (selector.isEmpty() && letter.isEmpty() && !fit.standard().isForSupports()) {
      stated.ifPresentOrElse(each -> fixed.addCaptioned(kz, audit), () -> fixed.add(kz, audit));
    }
    Result result = audit.result();
    mappings.put(kz, new Mapping(z, selector.map(Selectors.Switch::cell)));
    return Optional.of(result);
  }

  private Optional<Result> byRoughness(Ref kz, Height z, Ref z0, boolean meant) {
    if (request.standard().filter(standard -> standard.edition().isEmpty()).isPresent()) {
      throw new CannotCheck("it works from a roughness length, which only ASCE 7 provides for");
    }
    Result result = roughness.audit(kz, z, z0, request.units());
    if (result.kind() != Kind.OK && request.kz().isEmpty()) {
      if (!meant) {
        return Optional.empty();
      }
      requireKzAlone(kz, z);
    }
    mappings.put(kz, new Mapping(z, Optional.empty()));
    return Optional.of(result);
  }

  /** A curve that is like no standard's is a finding only if the cell can hold nothing but Kz. */
  private void requireKzAlone(Ref kz, Height z) {
    if (graph.reaches(kz, Trait.PRESSURE)
        || bench.number(kz, Map.of(z.cell(), z.trial())) > 4
        || (graph.is(kz, Trait.PRODUCTS) && !labels.isKz(kz))) {
      throw new CannotCheck(INSIDE);
    }
    if ((graph.is(kz, Trait.SUM)
            && !graph.reaches(kz, Trait.LOOKUP)
            && !graph.text(kz).contains("LN("))
        || (graph.is(kz, Trait.SUM) && graph.is(kz, Trait.POWER) && !graph.text(kz).contains("LN("))
        || (finder.usesKz(kz) && graph.passed(kz).isEmpty())) {
      throw new CannotCheck(
          "it matches no standard, but its formula adds to z or to Kz, so it may be meant"
              + " otherwise; "
              + BY_HAND);
    }
  }

  private boolean resemblesKz(Ref cell, Height z) {
    double low = bench.number(cell, Map.of(z.cell(), z.trial()));
    double power =
        Math.log(bench.number(cell, Map.of(z.cell(), z.typed(2 * z.probe()))) / low) / Math.log(2);
    // Charts of pressure coefficients are fitted with log10, which no Kz has.
    return Collections.disjoint(graph.functions(cell), Set.of("LOG", "LOG10"))
        && power > 0.16
        && power < 0.32
        && low > 0.7
        && (low < 2 || graph.reaches(cell, Trait.PRESSURE));
  }
}
