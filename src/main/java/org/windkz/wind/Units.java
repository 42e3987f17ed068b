package org.windkz.wind;

/**
 * A system of units. Each uses its own printed constants, so that a checker can follow the page;
 * the two agree within 0.2 % for one roughness change.
 */
public enum Units {
  /** Heights and z0 in feet, distances in miles, speeds in mph, pressures in psf. */
  FEET(LengthUnit.FOOT, LengthUnit.MILE, 3281),
  /** Heights and z0 in metres, distances in kilometres, speeds in m/s, pressures in Pa. */
  METRES(LengthUnit.METRE, LengthUnit.KILOMETRE, 1000);

  /** A longer distance without a unit is nearly always feet or metres, and is refused. */
  public static final double LONGEST_BARE_DISTANCE = 200;

  private final LengthUnit height;
  private final LengthUnit distance;

  @SuppressWarnings("ImmutableEnumChecker") // a record of numbers and a string
  private final Range heights;

  Units(LengthUnit height, LengthUnit distance, double greatestHeight) {
    this.height = height;
    this.distance = distance;
    this.heights = Range.from(0, greatestHeight, height.symbol());
  }

  /** The unit of heights and of z0. */
  public LengthUnit height() {
    return height;
  }

  /** The unit of distances along the wind. */
  public LengthUnit distance() {
    return distance;
  }

  /** The heights above ground that the methods take. */
  public Range heights() {
    return heights;
  }

  /** Reads a number without a unit as a distance along the wind: miles or km, at most 200. */
  public Length bareDistance(String name, double value) {
    Range.NOT_NEGATIVE.require(name, value);
    if (value > LONGEST_BARE_DISTANCE) {
      String shown = Numbers.exact(value);
      String unit = this == FEET ? "miles; for feet" : "km; for metres";
      throw new OutOfRangeException(
          name
              + " = "
              + shown
              + " would be "
              + unit
              + " write \""
              + shown
              + " "
              + height.symbol()
              + "\"");
    }
    return new Length(value, distance);
  }

  /** This system's value of a constant that is printed in both. */
  double pick(double inFeet, double inMetres) {
    return this == FEET ? inFeet : inMetres;
  }

  /** This system's value of a height that is printed in feet only. */
  double fromFeet(double feet) {
    return LengthUnit.FOOT.to(height, feet);
  }

  /** This system's value of a height that is printed in metres only. */
  double fromMetres(double metres) {
    return new Length(metres, LengthUnit.METRE).in(height);
  }
}
