package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RoughnessTest {
  @ParameterizedTest
  @CsvSource({"0.066, 9.503, 906.3, 1.15811, 1.00091", "1, 6.62, 1273, 0.82204, 0.66673"})
  void givesTheProfilesOfExample1(double z0, double alpha, double zg, double kz, double k33) {
    Roughness ground = Roughness.of(z0, Units.FEET);
    assertThat(ground.alpha(Working.NONE)).isCloseTo(alpha, within(5e-4));
    assertThat(ground.gradientHeight(Working.NONE)).isCloseTo(zg, within(0.05));
    assertThat(ground.kz(66)).isCloseTo(kz, within(5e-6));
    assertThat(ground.kz(33)).isCloseTo(k33, within(5e-6));
  }

  @ParameterizedTest
  @CsvSource({"FEET, 6.62, 1273, 15, 3281, ft", "METRES, 5.65, 450, 4.572, 1000, m"})
  void holdsHeightBetweenTheFloorAndZg(
      Units units, double c1, double c2, double floor, double top, String unit) {
    Roughness ground = Roughness.of(1, units);
    PowerLaw law = ground.profile();
    assertThat(List.of(law.peak(), law.alpha(), law.gradientHeight(), law.lowestHeight()))
        .containsExactly(2.01, c1, c2, floor);
    assertThat(ground.kz(0)).isEqualTo(ground.kz(floor)).isLessThan(ground.kz(floor + 0.001));
    assertThat(ground.kz(top))
        .isEqualTo(2.01)
        .isEqualTo(ground.kz(c2))
        .isGreaterThan(ground.kz(c2 - 0.001));
    assertThat(Steps.of(w -> ground.kz(floor, w)).note("Kz")).isEmpty();
    assertThat(Steps.of(w -> ground.kz(c2, w)).note("Kz")).isEmpty();
    assertThat(Steps.of(w -> ground.kz(2, w)).note("Kz"))
        .startsWith("The floor governs: z = 2 is raised to")
        .endsWith(unit + ".");
    assertThat(Steps.of(w -> ground.kz(top, w)).note("Kz")).contains("above zg", "windkz");
    for (double z : new double[] {-1e-9, Math.nextUp(top), Double.NaN}) {
      assertThatThrownBy(() -> ground.kz(z))
          .isInstanceOf(OutOfRangeException.class)
          .hasMessageStartingWith("z = ");
    }
  }

  @Test
  void showsItsWorking() {
    Roughness ground = Roughness.of(0.066, Units.FEET);
    Steps steps = Steps.of(w -> ground.kz(66, w));
    assertThat(steps.all())
        .extracting(Working.Step::symbol, Working.Step::clause)
        .containsExactly(
            tuple("alpha", "Eq. C27.3-3"), tuple("zg", "Eq. C27.3-4"), tuple("Kz", "Eq. C27.3-1"));
    assertThat(Steps.of(ground::alpha).get("alpha").formula()).isEqualTo("6.62 * 0.066^-0.133");
    assertThat(Steps.of(ground::gradientHeight).note("zg")).isEqualTo("In ft.");
  }

  @ParameterizedTest
  @EnumSource(Units.class)
  void takesZ0UpToItsBoundsInEitherUnit(Units units) {
    double least = new Length(0.00001, LengthUnit.METRE).in(units.height());
    double most = new Length(5, LengthUnit.METRE).in(units.height());
    assertThat(Roughness.of(least, units).z0()).isEqualTo(least);
    assertThat(Roughness.of(most, units).z0()).isEqualTo(most);
    for (double z0 : new double[] {Math.nextDown(least), Math.nextUp(most), 0, Double.NaN}) {
      assertThatThrownBy(() -> Roughness.of(z0, units))
          .isInstanceOf(OutOfRangeException.class)
          .hasMessageStartingWith("z0 = ");
    }
  }

  @Test
  void isAValue() {
    Roughness town = Roughness.of(1, Units.FEET);
    assertThat(town)
        .isEqualTo(Roughness.of(1, Units.FEET))
        .hasSameHashCodeAs(Roughness.of(1, Units.FEET))
        .isNotEqualTo(Roughness.of(1, Units.METRES))
        .isNotEqualTo(Roughness.of(2, Units.FEET))
        .doesNotHaveSameHashCodeAs(Roughness.of(2, Units.FEET))
        .hasToString("z0 = 1 ft");
  }
}
