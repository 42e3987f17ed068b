package org.windkz.function;

import java.util.function.Supplier;
import org.windkz.wind.OutOfRangeException;

/** A value of the wrong kind, or an error passing through. The message says what would be right. */
public final class Refusal extends RuntimeException {
  private final Value.Failure failure;

  /** A wrong kind of value: {@code #VALUE!}. */
  public Refusal(String reason) {
    this(ErrorCode.VALUE, reason);
  }

  Refusal(ErrorCode code, String reason) {
    this(new Value.Failure(code, reason));
  }

  /** Carries the very same error value, so that a host can hand back the error it was given. */
  Refusal(Value.Failure failure) {
    super(failure.reason(), null, false, false);
    this.failure = failure;
  }

  /** Refuses a named value, with what was expected in its place. */
  static Refusal of(String name, Value value, String expected) {
    return new Refusal(
        value.isBlank()
            ? name + " is blank; give " + expected
            : name + " = " + value.quoted() + " is not " + expected);
  }

  /** Runs a step, and puts the place in front of the reason if it is refused. */
  static <T> T at(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal e) {
      throw new Refusal(e.failure.code(), place + ": " + e.getMessage());
    } catch (OutOfRangeException e) {
      throw new OutOfRangeException(place + ": " + e.getMessage());
    }
  }

  /** The error value of a {@link Refusal} or an {@link OutOfRangeException}. */
  static Value.Failure failure(RuntimeException e) {
    return e instanceof Refusal refusal
        ? refusal.failure
        : new Value.Failure(ErrorCode.NUM, String.valueOf(e.getMessage()));
  }
}
