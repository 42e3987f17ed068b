package org.windkz.wind;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Collects the steps of a calculation for a checker. Pass {@link #record()} to a method to get
 * them, or {@link #NONE} to skip them at no cost.
 */
public final class Working {
  /** Records nothing. */
  public static final Working NONE = new Working(false);

  /** The clause of a step that is this project's own decision, where the standard is silent. */
  public static final String OURS = "windkz";

  /**
   * One line of working.
   *
   * @param formula the formula with the numbers in it
   * @param value the result, when it is a number
   * @param word the result, when it is not
   * @param note which floor, cap, limit or guard governed, or empty
   */
  public record Step(
      String symbol,
      String clause,
      String formula,
      OptionalDouble value,
      String word,
      String note) {}

  private final boolean wanted;
  private final List<Step> steps = new ArrayList<>();

  private Working(boolean wanted) {
    this.wanted = wanted;
  }

  /** A new, empty working. */
  public static Working record() {
    return new Working(true);
  }

  /** Whether steps are being recorded. */
  public boolean wanted() {
    return wanted;
  }

  /** The steps so far, in order. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** Records a step whose result is a number. */
  public void add(String symbol, String clause, String formula, double value, String note) {
    if (wanted) {
      steps.add(new Step(symbol, clause, formula, OptionalDouble.of(value), "", note));
    }
  }

  /** Records a step whose result is a word. */
  public void add(String symbol, String clause, String formula, String word, String note) {
    if (wanted) {
      steps.add(new Step(symbol, clause, formula, OptionalDouble.empty(), word, note));
    }
  }
}
