package org.windkz.host.calc;

import org.windkz.function.ErrorCode;

/**
 * Calc holds an error value as a NaN with the error's number in its low bits. That is the only way
 * to put an error in one cell of an array. The API does not promise it, but any NaN is an error of
 * some kind, so a change could alter the code and never give a number.
 */
final class CalcErrors {
  private static final long NAN = Double.doubleToRawLongBits(Double.NaN);

  private CalcErrors() {}

  static double number(ErrorCode code) {
    return Double.longBitsToDouble(NAN | calcNumber(code));
  }

  /** The error that a NaN or an infinity stands for; #VALUE! for those that only Calc has. */
  static ErrorCode code(double number) {
    int low = (int) Double.doubleToRawLongBits(number);
    for (ErrorCode code : ErrorCode.values()) {
      if (calcNumber(code) == low) {
        return code;
      }
    }
    return low == 0 ? ErrorCode.NUM : ErrorCode.VALUE;
  }

  private static int calcNumber(ErrorCode code) {
    return switch (code) {
      case NUM -> 503;
      case VALUE -> 519;
      case NULL -> 521;
      case REF -> 524;
      case NAME -> 525;
      case DIV0 -> 532;
      case NA -> 32767;
    };
  }
}
