package org.windkz.wind;

/** A stretch of ground of one roughness, with its length along the wind. */
public record Strip(Roughness ground, Length length) {
  private static final int MOST_KILOMETRES = 40_000;

  /** Refuses a negative length, and one that would circle the earth. */
  public Strip {
    require(length);
  }

  /** Returns a length that a strip may have, or refuses it. */
  public static Length require(Length length) {
    Range.NOT_NEGATIVE.require("length", length.value());
    if (length.unit().to(LengthUnit.KILOMETRE, length.value()) > MOST_KILOMETRES) {
      throw new OutOfRangeException(
          "length = " + length + " is out of range; it must be at most " + MOST_KILOMETRES + " km");
    }
    return length;
  }

  /** The length in miles or km, as the ground's units go. */
  public double distance() {
    return length.in(ground.units().distance());
  }
}
