package org.windkz.function;

import java.util.Arrays;
import java.util.Optional;

/** A spreadsheet's error values. */
public enum ErrorCode {
  NULL("#NULL!"),
  DIV0("#DIV/0!"),
  VALUE("#VALUE!"),
  REF("#REF!"),
  NAME("#NAME?"),
  NUM("#NUM!"),
  NA("#N/A");

  private final String text;

  ErrorCode(String text) {
    this.text = text;
  }

  /** The error as a cell shows it. */
  public String text() {
    return text;
  }

  /** The error that a cell shows as this text, if any. */
  public static Optional<ErrorCode> of(String text) {
    return Arrays.stream(values()).filter(code -> code.text.equals(text)).findFirst();
  }
}
