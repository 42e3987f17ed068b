package org.windkz.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.function.Lengths;
import org.windkz.function.Value;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;

class LengthsFuzz {
  static Stream<byte[]> seeds() {
    return Stream.of(
            "66", "1,500 ft", "0,6 km", "25'-6 1/2\"", "\u22121.5e30 mi", "1,500", "5 ft. 6 in.")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void aLengthIsFiniteAndReadsBack(byte[] input) {
    Value text = Value.of(new String(input, UTF_8));
    Refusals.attempt(() -> Lengths.read("x", text)).ifPresent(LengthsFuzz::check);
    Refusals.attempt(() -> Lengths.distance("x", text, Units.FEET))
        .ifPresent(distance -> assertThat(distance.in(LengthUnit.FOOT)).isFinite());
  }

  private static void check(Lengths.Written written) {
    for (LengthUnit unit : LengthUnit.values()) {
      assertThat(written.in(unit)).isFinite();
    }
    String again = written.number() + " " + written.unit().map(LengthUnit::symbol).orElse("");
    assertThat(Lengths.read("x", Value.of(again))).isEqualTo(written);
  }
}
