package org.windkz.wind;

/** A number lies outside the method's domain. The message names it, its value and the way out. */
public final class OutOfRangeException extends IllegalArgumentException {
  /** Creates the refusal. */
  public OutOfRangeException(String message) {
    super(message);
  }
}
