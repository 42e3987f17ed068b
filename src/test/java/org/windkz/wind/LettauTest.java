package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LettauTest {
  @ParameterizedTest
  @CsvSource({"20, 1000, 10000, 1, FEET", "6, 100, 1000, 0.3, METRES"})
  void givesTheCommentarysExample(
      double height, double frontal, double ground, double expected, Units units) {
    double z0 = Lettau.z0(height, frontal, ground, Working.NONE);
    assertThat(z0).isCloseTo(expected, within(1e-15));
    assertThat(Roughness.of(z0, units).category()).isEqualTo(RoughnessCategory.B);
  }

  @Test
  void notesDenseObstructions() {
    assertThat(Steps.of(w -> Lettau.z0(20, 300, 1000, w)).note("S / A")).isEmpty();
    assertThat(Steps.of(w -> Lettau.z0(20, 301, 1000, w)).note("S / A"))
        .contains("Above 0.3", "overstates");
  }

  @Test
  void aSurveyTakesPlainMeansAndPartOfEachTree() {
    List<Lettau.Obstructions> survey =
        List.of(
            new Lettau.Obstructions(5, 20, 800, Lettau.Kind.SOLID),
            new Lettau.Obstructions(3, 40, 400, Lettau.Kind.EVERGREEN),
            new Lettau.Obstructions(2, 30, 1000, Lettau.Kind.DECIDUOUS),
            new Lettau.Obstructions(0, 90, 9000, Lettau.Kind.SOLID));
    // H = 280 / 10, S = (4000 + 600 + 300) / 10, A = 70000 / 10
    assertThat(Lettau.z0(survey, 70_000, Working.NONE)).isCloseTo(0.98, within(1e-14));
    Steps steps = Steps.of(w -> Lettau.z0(survey, 70_000, w));
    assertThat(steps.all())
        .extracting(step -> step.value().orElseThrow())
        .startsWith(4000.0, 600.0, 300.0, 0.0, 28.0, 490.0, 7000.0, 0.07);
    assertThat(steps.symbols()).endsWith("H", "S", "A", "S / A", "z0");
    assertThat(steps.all().get(1).note()).contains("evergreen");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2, 3, height",
    "2, 0, 3, frontal_area",
    "2, 3, 0, ground_area",
    "NaN, 2, 3, height",
    "1e300, 1e300, 3, z0"
  })
  void refusesByName(double height, double frontal, double ground, String name) {
    assertThatThrownBy(() -> Lettau.z0(height, frontal, ground, Working.NONE))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageStartingWith(name + " = ");
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 2, 3, 9, count",
    "2, 0, 3, 9, height",
    "2, 3, 0, 9, frontal area",
    "2, 3, 4, 0, area",
    "0, 3, 4, 9, the number of obstructions"
  })
  void refusesASurveyByName(double count, double height, double frontal, double area, String name) {
    assertThatThrownBy(
            () ->
                Lettau.z0(
                    List.of(new Lettau.Obstructions(count, height, frontal, Lettau.Kind.SOLID)),
                    area,
                    Working.NONE))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageStartingWith(name + " = ");
  }
}
