package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are exp(-0.0000362 ft) and exp(-0.000119 m), worked apart from the code. */
class GroundElevationTest {
  @ParameterizedTest
  @CsvSource({
    "FEET, 0, 1",
    "FEET, 5000, 0.8344354",
    "FEET, -200, 1.0072663",
    "METRES, 1500, 0.8365241"
  })
  void decaysWithElevation(Units units, double elevation, double ke) {
    assertThat(GroundElevation.ke(elevation, units, Working.NONE)).isCloseTo(ke, within(1e-7));
    assertThat(Steps.of(w -> GroundElevation.ke(elevation, units, w)).value("Ke"))
        .isCloseTo(ke, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"FEET, 30001, from -1640 to 30000 ft", "METRES, -501, from -500 to 9000 m"})
  void refusesWhatIsNotDryLand(Units units, double elevation, String range) {
    assertThatThrownBy(() -> GroundElevation.ke(elevation, units, Working.NONE))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageEndingWith(range);
  }
}
