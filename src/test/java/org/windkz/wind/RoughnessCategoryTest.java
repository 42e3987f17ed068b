package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoughnessCategoryTest {
  @ParameterizedTest
  @CsvSource({
    "A, B, FEET, 2.3",
    "A, B, METRES, 0.7",
    "B, C, FEET, 0.5",
    "B, C, METRES, 0.15",
    "C, D, FEET, 0.033",
    "C, D, METRES, 0.01"
  })
  void beginsAtItsBound(
      RoughnessCategory category, RoughnessCategory below, Units units, double z0) {
    assertThat(category.leastZ0(units)).isEqualTo(z0);
    assertThat(Roughness.of(z0, units).category()).isEqualTo(category);
    assertThat(Roughness.of(Math.nextDown(z0), units).category()).isEqualTo(category);
    assertThat(Roughness.of(z0 - 1e-6, units).category()).isEqualTo(below);
  }

  @ParameterizedTest
  @CsvSource({"A, 6.6, 2, B", "B, 1, 0.3, B", "C, 0.066, 0.02, C", "D, 0.016, 0.005, D"})
  void hasATypicalZ0(RoughnessCategory category, double feet, double metres, Exposure exposure) {
    assertThat(category.typical(Units.FEET).z0()).isEqualTo(feet);
    assertThat(category.typical(Units.METRES).z0()).isEqualTo(metres);
    assertThat(category.exposure()).isEqualTo(exposure);
  }

  @ParameterizedTest
  @CsvSource({"B, 0.66", "C, 0.066", "D, 0.016"})
  void theZ0BehindATableGivesNearlyItsKz(Exposure exposure, double z0) {
    assertThat(Roughness.of(z0, Units.FEET).kz(33))
        .isCloseTo(Edition.ASCE_7_10.profile(exposure, Units.FEET).kz(33), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({
    "SEA, sea, 0.0002, D",
    "SMOOTH, smooth, 0.005, D",
    "OPEN, open, 0.03, C",
    "ROUGHLY_OPEN, roughly open, 0.1, C",
    "ROUGH, rough, 0.25, B",
    "VERY_ROUGH, very rough, 0.5, B",
    "SKIMMING, skimming, 1, A",
    "CHAOTIC, chaotic, 2, A"
  })
  void holdsDavenportsClasses(
      Davenport terrain, String label, double metres, RoughnessCategory category) {
    assertThat(terrain.label()).isEqualTo(label);
    assertThat(terrain.roughness(Units.METRES).z0()).isEqualTo(metres);
    assertThat(terrain.roughness(Units.FEET).z0()).isCloseTo(metres / 0.3048, within(1e-13));
    assertThat(terrain.roughness(Units.FEET).category()).isEqualTo(category);
  }

  @Test
  void showsItsBoundsAndWarnsOfA() {
    Working.Step town =
        Steps.of(w -> RoughnessCategory.of(Roughness.of(1, Units.FEET), w)).get("Category");
    assertThat(town.formula()).isEqualTo("z0 = 1 ft; C from 0.033, B from 0.5, A from 2.3");
    assertThat(town.word()).isEqualTo("B");
    assertThat(town.note()).isEqualTo("The bounds are unconfirmed.");
    assertThat(Steps.of(w -> RoughnessCategory.of(Roughness.of(3, Units.FEET), w)).note("Category"))
        .contains("2002");
  }
}
