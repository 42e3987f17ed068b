package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

class WarmUpTest {
  /** Its thread keeps quiet about a fault, which would only show as lost time. */
  @Test
  void itsBookCanBeWritten() {
    assertThatNoException().isThrownBy(WarmUp::write);
  }

  @Test
  void itsSheetIsAuditedToTheEnd() {
    assertThat(WarmUp.audit().obstacle()).isEmpty();
  }
}
