package org.windkz.qa.audit.judge.compare;

/** The verdicts, gravest first. */
public enum Verdict {
  LOW,
  HIGH,
  STALE,
  LABEL,
  NOT_CHECKED,
  OK,
  NOTE;

  public String word() {
    return name().replace('_', ' ');
  }

  public boolean isFinding() {
    return compareTo(NOT_CHECKED) < 0;
  }
}
