package org.windkz.qa.check;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windkz.function.Value;
import org.windkz.qa.Route;
import org.windkz.wind.Units;
import org.windkz.workbook.Verdict;

/**
 * The judgement of one hand value.
 *
 * @param row its row in the file
 * @param hand the cell as it was read
 * @param worked empty if the verdict is INVALID
 */
record Finding(
    String name, int row, Value hand, Verdict verdict, Optional<Worked> worked, String diagnosis) {
  /** Keeps a difference of exactly the tolerance inside it. */
  static final double NOISE = 1e-9;

  /** Unsafe first, then invalid, then on the safe side, then OK. */
  static final Comparator<Finding> WORST_FIRST =
      Comparator.comparingInt(
          finding ->
              finding.unsafe()
                  ? 0
                  : finding.verdict == Verdict.INVALID ? 1 : finding.verdict == Verdict.OK ? 3 : 2);

  /** The recomputation, and the route that the hand value is measured from. */
  record Worked(Subject subject, Units units, double hand, double tolerance, Route route) {
    double difference() {
      return hand - route.value();
    }
  }

  static Finding invalid(String name, int row, Value hand, String reason) {
    return new Finding(name, row, hand, Verdict.INVALID, Optional.empty(), reason);
  }

  static Finding judge(
      String name, int row, Subject subject, Units units, double hand, OptionalDouble forKz) {
    double tolerance = subject.tolerance(forKz) + NOISE;
    List<Route> routes = subject.routes();
    Optional<Route> agrees =
        routes.stream().filter(route -> Math.abs(hand - route.value()) <= tolerance).findFirst();
    // A value above any permitted one is not unsafe, even if it is below the formula's.
    Route route =
        agrees
            .or(() -> routes.stream().filter(each -> each.value() < hand).findFirst())
            .orElse(routes.get(0));
    Verdict verdict =
        agrees.isPresent() ? Verdict.OK : hand < route.value() ? Verdict.LOW : Verdict.HIGH;
    Worked worked = new Worked(subject, units, hand, tolerance, route);
    String diagnosis =
        agrees.isPresent()
            ? "Agrees with " + route.kind().label() + "." + subject.caution()
            : miss(worked, verdict);
    return new Finding(name, row, Value.of(hand), verdict, Optional.of(worked), diagnosis);
  }

  boolean unsafe() {
    return worked.filter(each -> verdict == unsafeVerdict(each.subject())).isPresent();
  }

  /** Rougher ground gives less wind, so z0 errs the other way. */
  static Verdict unsafeVerdict(Subject subject) {
    return subject instanceof Subject.FromObstructions ? Verdict.HIGH : Verdict.LOW;
  }

  String quantity() {
    return worked.map(each -> each.subject().quantity()).orElse("");
  }

  private static String miss(Worked worked, Verdict verdict) {
    Subject subject = worked.subject();
    boolean unsafe = verdict == unsafeVerdict(subject);
    String side =
        (unsafe ? "Unsafe: " : "On the safe side: ")
            + subject.quantity()
            + " is "
            + (verdict == Verdict.LOW ? "below " : "above ")
            + worked.route().kind().label()
            + (unsafe && verdict == Verdict.HIGH ? ", and a higher z0 gives a lower Kz." : ".");
    Map<String, Double> mistakes = subject.mistakes(worked.hand(), worked.tolerance());
    // A mistake that changes nothing here explains nothing.
    mistakes
        .values()
        .removeIf(
            value ->
                subject.routes().stream()
                    .anyMatch(route -> Math.abs(route.value() - value) <= NOISE));
    return side
        + (mistakes.isEmpty()
            ? " No known mistake gives this value."
            : mistakes.entrySet().stream()
                .map(each -> each.getKey() + " (gives " + brief(each.getValue()) + ")")
                .collect(joining("; ", " Could come from: ", ".")));
  }

  /** Three decimals, or three digits of a small number. */
  static String brief(double value) {
    BigDecimal number = BigDecimal.valueOf(value);
    return (Math.abs(value) < 0.1 && Math.abs(value) > NOISE
            ? number.round(new MathContext(3))
            : number.setScale(3, RoundingMode.HALF_UP))
        .toPlainString();
  }
}
