package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class WorkingTest {
  @Test
  void recordsOnlyWhenWanted() {
    Working recording = Working.record();
    for (Working working : List.of(recording, Working.NONE)) {
      working.add("a", "clause", "1 + 1", 2, "");
      working.add("b", "clause", "", "B", "note");
    }
    assertThat(recording.steps())
        .containsExactly(
            new Working.Step("a", "clause", "1 + 1", OptionalDouble.of(2), "", ""),
            new Working.Step("b", "clause", "", OptionalDouble.empty(), "B", "note"));
    assertThat(recording.wanted()).isTrue();
    assertThat(Working.NONE.wanted()).isFalse();
    assertThat(Working.NONE.steps()).isEmpty();
  }
}
