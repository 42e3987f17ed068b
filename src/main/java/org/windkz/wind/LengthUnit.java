package org.windkz.wind;

/** A unit of length. */
public enum LengthUnit {
  MILLIMETRE("mm", 0.001),
  CENTIMETRE("cm", 0.01),
  METRE("m", 1),
  KILOMETRE("km", 1000),
  INCH("in", 0.0254),
  FOOT("ft", 0.3048),
  YARD("yd", 0.9144),
  MILE("mi", 1609.344);

  private final String symbol;
  private final double metres;

  LengthUnit(String symbol, double metres) {
    this.symbol = symbol;
    this.metres = metres;
  }

  /** The usual abbreviation. */
  public String symbol() {
    return symbol;
  }

  /** The system that this unit belongs with. */
  public Units system() {
    return switch (this) {
      case INCH, FOOT, YARD, MILE -> Units.FEET;
      case MILLIMETRE, CENTIMETRE, METRE, KILOMETRE -> Units.METRES;
    };
  }

  /** Converts a length in this unit to another. */
  public double to(LengthUnit other, double value) {
    return this == other ? value : value * metres / other.metres;
  }
}
