package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windkz.wind.Topography.Shape;

/** Expected values are (1 + K1 K2 K3)^2 of Fig. 26.8-1, worked apart from the code. */
class TopographyTest {
  private static Steps ridge(double height, double halfLength, double x, Exposure exposure) {
    return Steps.of(
        w -> new Topography(Shape.RIDGE, height, halfLength, x, Units.FEET).kzt(30, exposure, w));
  }

  @ParameterizedTest
  @CsvSource({
    "RIDGE, B, 100, 250, -80, 1.6522432",
    "RIDGE, C, 100, 250, 80, 1.7379846",
    "RIDGE, D, 100, 250, 0, 2.0522262",
    "ESCARPMENT, B, 100, 250, -80, 1.3802328",
    "ESCARPMENT, C, 100, 250, 80, 1.5171537",
    "ESCARPMENT, D, 100, 250, 0, 1.6422702",
    "HILL, B, 100, 250, -80, 1.4041657",
    "HILL, C, 100, 250, 80, 1.4506902",
    "HILL, D, 100, 250, 0, 1.6503009",
    "RIDGE, C, 100, 120, 50, 1.9188723",
    "RIDGE, C, 100, 250, 400, 1",
    "HILL, B, 60, 300, 0, 1.2709424",
    "HILL, C, 15, 50, 0, 1.0579689",
    "HILL, D, 15, 50, 0, 1.0635749",
    "HILL, B, 59, 200, 0, 1",
    "HILL, C, 60, 301, 0, 1"
  })
  void followsTheFigure(
      Shape shape, Exposure exposure, double height, double halfLength, double x, double kzt) {
    assertThat(
            new Topography(shape, height, halfLength, x, Units.FEET)
                .kzt(30, exposure, Working.NONE))
        .isCloseTo(kzt, within(1e-7));
    Topography metric =
        new Topography(shape, height * 0.3048, halfLength * 0.3048, x * 0.3048, Units.METRES);
    assertThat(metric.kzt(9.144, exposure, Working.NONE)).isCloseTo(kzt, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "B, 60, 301, H / Lh is below 0.2",
    "B, 59, 295, H is below 60 ft",
    "C, 14.9, 50, H is below 15 ft",
    "D, 14.9, 50, H is below 15 ft"
  })
  void saysWhyThereIsNoSpeedUp(Exposure exposure, double height, double halfLength, String why) {
    Steps steps = ridge(height, halfLength, 0, exposure);
    assertThat(steps.symbols()).containsExactly("H / Lh", "Kzt");
    assertThat(steps.get("Kzt").formula()).isEqualTo(why);
    assertThat(steps.value("Kzt")).isEqualTo(1);
  }

  @Test
  void showsItsWorking() {
    Steps steps = ridge(100, 200, 50, Exposure.C);
    assertThat(steps.symbols()).containsExactly("H / Lh", "Lh", "K1", "K2", "K3", "Kzt");
    assertThat(steps.note("Lh")).isEmpty();
    assertThat(steps.note("K2")).isEmpty();
    assertThat(steps.note("Kzt")).contains("upper half", "isolated");
  }

  @Test
  void namesTheCapAndTheReach() {
    Steps steps = ridge(100, 199, 300, Exposure.C);
    assertThat(steps.note("Lh")).contains("Lh is taken as 2 H");
    assertThat(steps.note("K2")).contains("beyond the feature's reach");
  }

  @Test
  void theCrestCountsAsDownwind() {
    Topography crest = new Topography(Shape.ESCARPMENT, 100, 200, 0, Units.FEET);
    assertThat(Steps.of(w -> crest.kzt(30, Exposure.C, w)).get("K2").formula())
        .isEqualTo("max(0, 1 - abs(0) / (4 * 200))");
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 100, 0, 30, H = -1 .* from 0 to 30000 ft",
    "50, 0, 0, 30, Lh = 0 .* above 0 and at most 330000 ft",
    "50, 100, -330001, 30, x = -330001 .* from -330000 to 330000 ft",
    "50, 100, 0, -1, z = -1 .*"
  })
  void refusesSlips(double height, double halfLength, double x, double z, String message) {
    assertThatThrownBy(
            () ->
                new Topography(Shape.HILL, height, halfLength, x, Units.FEET)
                    .kzt(z, Exposure.C, Working.NONE))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageMatching(message);
  }

  @Test
  void namesItsShapes() {
    assertThat(Shape.values())
        .extracting(Shape::label)
        .containsExactly("ridge", "escarpment", "hill");
  }
}
