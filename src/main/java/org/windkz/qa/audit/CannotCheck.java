package org.windkz.qa.audit;

/** A cell cannot be judged. The message is the reason, as a phrase. */
final class CannotCheck extends RuntimeException {
  CannotCheck(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
