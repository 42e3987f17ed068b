package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are (2.5 ln(z / z0) + c)^2 / k, worked apart from the code. */
class BridgeProfileTest {
  @ParameterizedTest
  @CsvSource({
    "B, 33, 0.7089701",
    "B, 100, 0.9822694",
    "C, 0, 1.0014359",
    "C, 50, 1.0987462",
    "D, 33, 1.1542819",
    "D, 300, 1.681408"
  })
  void followsTheEquationFromFeetAndFromMetres(Exposure exposure, double feet, double kz) {
    assertThat(new BridgeProfile(exposure, Units.FEET).kz(feet)).isCloseTo(kz, within(1e-7));
    assertThat(new BridgeProfile(exposure, Units.METRES).kz(feet * 0.3048))
        .isCloseTo(kz, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"32, The floor governs: z = 32 ft is raised to 33 ft.", "33, z is in feet."})
  void saysWhenTheFloorGoverns(double z, String note) {
    Steps steps = Steps.of(w -> new BridgeProfile(Exposure.C, Units.FEET).kz(z, w));
    assertThat(steps.get("Kz").formula()).isEqualTo("(2.5 * ln(33 / 0.0984) + 7.35)^2 / 478.4");
    assertThat(steps.note("Kz")).isEqualTo(note);
  }

  @Test
  void refusesANegativeHeight() {
    assertThatThrownBy(() -> new BridgeProfile(Exposure.C, Units.FEET).kz(-1))
        .hasMessageStartingWith("z = -1 is out of range");
  }
}
