package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windkz.wind.VelocityPressure.Factor;

/** Expected values are the products of each edition's factors, worked apart from the code. */
class VelocityPressureTest {
  @ParameterizedTest
  @CsvSource({
    "ASCE_7_05, FEET, 90, 0.85, 1, 1.15, 21.8909952, psf, Kd I",
    "ASCE_7_10, FEET, 115, 0.85, 1, 1, 31.079808, psf, Kd",
    "ASCE_7_16, METRES, 50, 0.85, 0.96, 1, 1350.5616, Pa, Kd Ke",
    "ASCE_7_22, METRES, 60, 1, 0.96, 1, 2288.01024, Pa, Ke"
  })
  void multipliesTheEditionsFactors(
      Edition edition,
      Units units,
      double speed,
      double kd,
      double ke,
      double importance,
      double qz,
      String unit,
      String factors) {
    VelocityPressure pressure = new VelocityPressure(edition, units, speed, kd, ke, importance);
    assertThat(pressure.qz(0.9, 1.2, Working.NONE)).isCloseTo(qz, within(1e-6));
    assertThat(Steps.of(w -> pressure.qz(0.9, 1.2, w)).note("qz"))
        .isEqualTo("In " + unit + ". The factors are Kz Kzt " + factors + " V^2.");
  }

  @ParameterizedTest
  @CsvSource({
    "ASCE_7_22, FEET, 100, 0.85, 1, 1, Kd = 0.85 has no place in the qz of ASCE 7-22",
    "ASCE_7_05, FEET, 100, 1, 0.9, 1, Ke = 0.9 has no place in the qz of ASCE 7-05",
    "ASCE_7_10, FEET, 100, 1, 0.9, 1, Ke = 0.9 has no place in the qz of ASCE 7-10",
    "ASCE_7_10, FEET, 100, 1, 1, 1.15, I = 1.15 has no place in the qz of ASCE 7-10",
    "ASCE_7_16, FEET, 100, 1.01, 1, 1, above 0 and at most 1",
    "ASCE_7_16, FEET, 100, 1, 1.11, 1, above 0 and at most 1.1",
    "ASCE_7_05, FEET, 100, 1, 1, 0.4, from 0.5 to 1.5",
    "ASCE_7_16, FEET, 0, 1, 1, 1, above 0 and at most 400 mph",
    "ASCE_7_16, METRES, 181, 1, 1, 1, above 0 and at most 180 m/s"
  })
  void refusesWithTheReason(
      Edition edition,
      Units units,
      double speed,
      double kd,
      double ke,
      double importance,
      String reason) {
    assertThatThrownBy(() -> new VelocityPressure(edition, units, speed, kd, ke, importance))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void refusesSwappedArguments() {
    VelocityPressure pressure = new VelocityPressure(Edition.ASCE_7_16, Units.FEET, 115, 1, 1, 1);
    assertThatThrownBy(() -> pressure.qz(115, 1, Working.NONE)).hasMessageStartingWith("Kz = 115");
    assertThatThrownBy(() -> pressure.qz(1, 0.85, Working.NONE))
        .hasMessageStartingWith("Kzt = 0.85");
  }

  @Test
  void namesItsFactors() {
    assertThat(Factor.values()).extracting(Factor::symbol).containsExactly("Kd", "Ke", "I");
  }
}
