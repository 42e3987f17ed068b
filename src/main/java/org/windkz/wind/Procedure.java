package org.windkz.wind;

import java.util.Locale;

/** The design procedure, which decides whether Exposure B has a 30 ft floor. */
public enum Procedure {
  DIRECTIONAL,
  ENVELOPE,
  /** Components and cladding. */
  CLADDING;

  /** The name in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
