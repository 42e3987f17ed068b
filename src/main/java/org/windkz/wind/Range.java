package org.windkz.wind;

/**
 * The values that an input may take.
 *
 * @param least the lowest value
 * @param leastAllowed whether {@code least} itself is allowed
 * @param most the highest value, itself allowed
 * @param unit the unit for messages, or empty
 */
public record Range(double least, boolean leastAllowed, double most, String unit) {
  static final Range POSITIVE = above(0, Double.MAX_VALUE, "");
  static final Range NOT_NEGATIVE = from(0, Double.MAX_VALUE, "");

  static Range from(double least, double most, String unit) {
    return new Range(least, true, most, unit);
  }

  static Range above(double least, double most, String unit) {
    return new Range(least, false, most, unit);
  }

  /** Whether the value is allowed. NaN never is. */
  public boolean contains(double value) {
    return (leastAllowed ? value >= least : value > least) && value <= most;
  }

  /** Returns the value, or refuses it by name. */
  public double require(String name, double value) {
    if (!contains(value)) {
      throw new OutOfRangeException(
          name + " = " + Numbers.exact(value) + " is out of range; it must be " + describe());
    }
    return value;
  }

  /** The range in words, such as "from 0 to 3281 ft". */
  public String describe() {
    String pattern;
    if (most == Double.MAX_VALUE) {
      pattern = leastAllowed ? Numbers.fill("{} or more", least) : Numbers.fill("above {}", least);
    } else {
      pattern =
          Numbers.fill(leastAllowed ? "from {} to {}" : "above {} and at most {}", least, most);
    }
    return (pattern + " " + unit).strip();
  }
}
