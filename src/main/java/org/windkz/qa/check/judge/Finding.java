package org.windkz.qa.check.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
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
 * @param warned whether the diagnosis has a warning on how the row was read
 */
public record Finding(
    String name,
    int row,
    Value hand,
    Verdict verdict,
    Optional<Worked> worked,
    String diagnosis,
    boolean warned) {
  /** Keeps a difference of exactly the tolerance inside it. */
  public static final double NOISE = 1e-9;

  /** Unsafe first, then invalid, then on the safe side, then OK with a warning, then OK. */
  public static final Comparator<Finding> WORST_FIRST = Comparator.comparingInt(Finding::rank);

  /**
   * The recomputation.
   *
   * @param routes every permitted value, the formula's first
   * @param route the one that the hand value is measured from
   */
  public record Worked(
      Subject subject,
      Units units,
      double hand,
      double tolerance,
      List<Route> routes,
      Route route) {
    /** Works a subject again, given the user's tolerance for Kz. */
    public static Worked of(Subject subject, Units units, double hand, OptionalDouble forKz) {
      double tolerance = subject.tolerance(forKz) + NOISE;
      List<Route> routes = subject.routes();
      return new Worked(
          subject, units, hand, tolerance, routes, measuredFrom(routes, hand, tolerance));
    }

    /** The first route that agrees, or else the first below the hand value, or else the first. */
    public static Route measuredFrom(List<Route> routes, double hand, double tolerance) {
      Route chosen = routes.get(0);
      for (Route other : routes) {
        // A value above any permitted one is not unsafe, even if it is below the formula's.
        if (Math.abs(hand - chosen.value()) > tolerance
            && (Math.abs(hand - other.value()) <= tolerance
                || (other.value() < hand && hand < chosen.value()))) {
          chosen = other;
        }
      }
      return chosen;
    }

    public double difference() {
      return hand - route.value();
    }

    public Verdict verdict() {
      return Math.abs(difference()) <= tolerance
          ? Verdict.OK
          : difference() < 0 ? Verdict.LOW : Verdict.HIGH;
    }

    /** Rougher ground gives less wind, so z0 errs the other way. */
    boolean unsafe() {
      return verdict()
          == (subject instanceof Subject.FromObstructions ? Verdict.HIGH : Verdict.LOW);
    }
  }

  public static Finding invalid(String name, int row, Value hand, String reason) {
    return new Finding(name, row, hand, Verdict.INVALID, Optional.empty(), reason, false);
  }

  public static Finding judge(String name, int row, Claim claim, OptionalDouble forKz) {
    Claim.Reading reading = claim.readings().get(0);
    Worked worked = Worked.of(reading.subject(), claim.units(), claim.hand(), forKz);
    for (Claim.Reading other : claim.readings().subList(1, claim.readings().size())) {
      Worked again = Worked.of(other.subject(), claim.units(), claim.hand(), forKz);
      if (worked.verdict() != Verdict.OK && again.verdict() == Verdict.OK) {
        reading = other;
        worked = again;
      }
    }
    Subject subject = reading.subject();
    StringBuilder diagnosis =
        new StringBuilder(
            worked.verdict() == Verdict.OK
                ? "Agrees with " + subject.name(worked.route()) + "." + subject.caution()
                : miss(worked));
    if (!reading.note().isEmpty()) {
      diagnosis.append(' ').append(reading.note());
    }
    claim.warnings().forEach(warning -> diagnosis.append(" Warning: ").append(warning));
    return new Finding(
        name,
        row,
        Value.of(claim.hand()),
        worked.verdict(),
        Optional.of(worked),
        diagnosis.toString(),
        !claim.warnings().isEmpty());
  }

  public boolean unsafe() {
    return worked.isPresent() && worked.get().unsafe();
  }

  /** Whether a checker must read it: it is not OK, or it has a warning. */
  public boolean needsAttention() {
    return verdict != Verdict.OK || warned;
  }

  public String quantity() {
    return worked.map(each -> each.subject().quantity()).orElse("");
  }

  /** Its place in {@link #WORST_FIRST}, from 0. */
  public int rank() {
    return switch (verdict) {
      case OK -> warned ? 3 : 4;
      case INVALID -> 1;
      default -> unsafe() ? 0 : 2;
    };
  }

  private static String miss(Worked worked) {
    Verdict verdict = worked.verdict();
    Subject subject = worked.subject();
    boolean unsafe = worked.unsafe();
    String side =
        (unsafe ? "Unsafe: " : "On the safe side: ")
            + subject.quantity()
            + " is "
            + (verdict == Verdict.LOW ? "below " : "above ")
            + subject.name(worked.route())
            + (unsafe && verdict == Verdict.HIGH ? ", and a higher z0 gives a lower Kz." : ".");
    Map<String, Double> mistakes = subject.mistakes(worked.hand(), worked.tolerance());
    // A mistake that changes nothing here explains nothing.
    for (Route route : worked.routes()) {
      mistakes.values().removeIf(value -> Math.abs(route.value() - value) <= NOISE);
    }
    StringJoiner leads =
        new StringJoiner("; ", " Could come from: ", ".")
            .setEmptyValue(" No known mistake gives this value.");
    mistakes.forEach((name, value) -> leads.add(name + " (gives " + brief(value) + ")"));
    return side + leads;
  }

  /** Three decimals, or three digits of a small number. */
  public static String brief(double value) {
    BigDecimal number = BigDecimal.valueOf(value);
    return (Math.abs(value) < 0.1 && Math.abs(value) > NOISE
            ? number.round(new MathContext(3))
            : number.setScale(3, RoundingMode.HALF_UP))
        .toPlainString();
  }
}
