package org.windkz.qa;

/** A unit in which calc sheets give a pressure. */
public enum PressureUnit {
  PA(1),
  KPA(1000),
  PSF(47.880259),
  KSF(47_880.259);

  public final double pascals;

  PressureUnit(double pascals) {
    this.pascals = pascals;
  }
}
