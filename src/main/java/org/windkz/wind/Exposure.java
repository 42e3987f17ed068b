package org.windkz.wind;

/** An exposure category of ASCE 7, from the most sheltered to the least. */
public enum Exposure {
  B,
  C,
  D;

  /** This exposure's value of a constant. */
  double pick(double b, double c, double d) {
    return switch (this) {
      case B -> b;
      case C -> c;
      case D -> d;
    };
  }
}
