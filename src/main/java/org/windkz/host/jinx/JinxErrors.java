package org.windkz.host.jinx;

import org.windkz.function.ErrorCode;
import org.windkz.function.Value;

/**
 * Which exception stands for which Excel error. Jinx does not document this, so it is a guess, kept
 * in this one place. An error that arrives in an argument is handed back as the same object.
 */
final class JinxErrors {
  private JinxErrors() {}

  static Exception exception(Value.Failure failure) {
    return failure.code() == ErrorCode.NUM
        ? new ArithmeticException(failure.reason())
        : new IllegalArgumentException(failure.reason());
  }

  static ErrorCode code(Exception error) {
    return error instanceof ArithmeticException ? ErrorCode.NUM : ErrorCode.VALUE;
  }
}
