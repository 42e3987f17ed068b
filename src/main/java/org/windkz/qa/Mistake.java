package org.windkz.qa;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A known way to get a value wrong.
 *
 * @param name what was done, as a phrase
 * @param gives the values that doing it can give in a case; none where it cannot be made
 * @param exact whether it gives its values digit for digit, as reading a table does
 */
public record Mistake<C>(String name, Function<C, Stream<Double>> gives, boolean exact) {
  private static final double NOISE = 1e-9;

  /** A mistake whose value may have been rounded. */
  public Mistake(String name, Function<C, Stream<Double>> gives) {
    this(name, gives, false);
  }

  /** A mistake that gives one value, where a condition holds. */
  public static <C> Mistake<C> of(String name, Predicate<C> where, ToDoubleFunction<C> gives) {
    return new Mistake<>(
        name, each -> where.test(each) ? Stream.of(gives.applyAsDouble(each)) : Stream.empty());
  }

  /** A mistake that can always be made. */
  public static <C> Mistake<C> of(String name, ToDoubleFunction<C> gives) {
    return of(name, each -> true, gives);
  }

  /** The same mistake, which only an exact match shows. */
  public Mistake<C> exactly() {
    return new Mistake<>(name, gives, true);
  }

  /** How far a value may be from this mistake's, where rounding can move a value by so much. */
  public double tolerance(double rounding) {
    return exact ? NOISE : rounding;
  }

  /** The value nearest to an observed one that this mistake gives, if it is within a tolerance. */
  public Optional<Double> reproduces(C situation, double observed, double tolerance) {
    Double nearest = null;
    for (Iterator<Double> values = gives.apply(situation).iterator(); values.hasNext(); ) {
      Double value = values.next();
      double off = Math.abs(value - observed);
      if (nearest == null ? off <= tolerance : off < Math.abs(nearest - observed)) {
        nearest = value;
      }
    }
    return Optional.ofNullable(nearest);
  }
}
