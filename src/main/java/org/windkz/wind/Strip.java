package org.windkz.wind;

/** A stretch of ground of one roughness, with its length along the wind. */
public record Strip(Roughness ground, Length length) {
  private static final Range KILOMETRES = Range.from(0, 40_000, "km");

  /** Refuses a negative length, and one that would circle the earth. */
  public Strip {
    require(length);
  }

  /** Returns a length that a strip may have, or refuses it. */
  public static Length require(Length length) {
    Range.NOT_NEGATIVE.require("length", length.value());
    KILOMETRES.require("length", length.unit().to(LengthUnit.KILOMETRE, length.value()));
    return length;
  }

  /** The length in miles or km, as the ground's units go. */
  public double distance() {
    return length.in(ground.units().distance());
  }
}
