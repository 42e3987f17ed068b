package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "1273.0, 1273, 1273",
    "0.123456789, 0.123457, 0.123456789",
    "1e20, 100000000000000000000, 100000000000000000000",
    "1e21, 1E+21, 1E+21",
    "1e-21, 1E-21, 1E-21",
    "NaN, NaN, NaN"
  })
  void writesNumbers(double value, String shown, String exact) {
    assertThat(Numbers.show(value)).isEqualTo(shown);
    assertThat(Numbers.exact(value)).isEqualTo(exact);
  }

  @Test
  void describesRanges() {
    assertThat(Units.FEET.heights().describe()).isEqualTo("from 0 to 3281 ft");
    assertThat(Range.POSITIVE.describe()).isEqualTo("above 0");
    assertThat(Range.above(0, 5, "m").describe()).isEqualTo("above 0 and at most 5 m");
  }
}
