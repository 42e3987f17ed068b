package org.windkz.wind;

/** Kz against height over uniform terrain. */
public interface Profile {
  /** Kz at height z, with its working. */
  double kz(double z, Working working);

  /** Kz at height z. */
  default double kz(double z) {
    return kz(z, Working.NONE);
  }
}
