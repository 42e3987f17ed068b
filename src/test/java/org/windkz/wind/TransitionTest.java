package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitionTest {
  private static final Transition INTO_TOWN = change(0.066, 1, Units.FEET);
  private static final Transition OUT_OF_TOWN = change(1, 0.066, Units.FEET);

  private static Transition change(double upwind, double downwind, Units units) {
    return Transition.of(Roughness.of(upwind, units), Roughness.of(downwind, units));
  }

  private static Length miles(double x) {
    return new Length(x, LengthUnit.MILE);
  }

  @Test
  void givesExample1() {
    Transition.Point point = INTO_TOWN.at(66, miles(0.37), Working.NONE);
    assertThat(
            new double[] {
              point.kzu(),
              INTO_TOWN.k33u(),
              point.kzd(),
              INTO_TOWN.k33d(),
              point.f(),
              point.deltaK(),
              point.kz()
            })
        .containsExactly(
            new double[] {1.15811, 1.00091, 0.82204, 0.66673, 0.35903, 0.14793, 0.96997},
            within(5e-6));
    assertThat(INTO_TOWN.x0(Working.NONE)).isCloseTo(0.002407, within(5e-7));
    assertThat(point.capped()).isFalse();
    assertThat(change(0.02, 0.3, Units.METRES).kz(20, new Length(600, LengthUnit.METRE)))
        .isCloseTo(0.96938, within(5e-6));
  }

  @Test
  void showsExample1StepByStep() {
    Steps steps = Steps.of(w -> INTO_TOWN.kz(66, miles(0.37), w));
    assertThat(steps.symbols())
        .containsExactly(
            "alpha,u",
            "zg,u",
            "K33,u",
            "alpha,d",
            "zg,d",
            "K33,d",
            "x0",
            "x1",
            "F",
            "Kzu",
            "Kzd",
            "dK, uncapped",
            "Cap",
            "dK",
            "Kz");
    assertThat(steps.get("x1").formula()).isEqualTo("K33,d < K33,u: to rougher ground");
    assertThat(steps.note("F")).isEmpty();
    assertThat(steps.note("dK")).isEqualTo("The cap is not exceeded.");
    assertThat(steps.value("Kz")).isCloseTo(0.96997, within(5e-6));
  }

  @Test
  void capsTheIncrementEitherWay() {
    assertThat(INTO_TOWN.at(300, miles(0.01), Working.NONE).deltaK())
        .isCloseTo(0.29389, within(5e-6));
    assertThat(OUT_OF_TOWN.at(300, miles(0.01), Working.NONE).deltaK())
        .isCloseTo(-0.29389, within(5e-6));
    assertThat(Steps.of(w -> OUT_OF_TOWN.kz(300, miles(0.01), w)).note("dK"))
        .isEqualTo("The cap governs.");
  }

  @Test
  void meetingTheCapExactlyIsNotExceedingIt() {
    assertThat(INTO_TOWN.at(33, miles(0), Working.NONE).capped()).isFalse();
  }

  @Test
  void staysAboveExposureBAtTheCodesFetch() {
    assertThat(INTO_TOWN.kz(30, new Length(1500, LengthUnit.FOOT))).isCloseTo(0.775, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "FEET, 0.066, 1, 6.21",
    "FEET, 1, 0.066, 62.1",
    "FEET, 1, 1, 62.1",
    "METRES, 0.02, 0.3, 10",
    "METRES, 0.3, 0.02, 100"
  })
  void fFallsFromOneAtX0ToZeroAtX1(Units units, double upwind, double downwind, double x1) {
    Transition change = change(upwind, downwind, units);
    double x0 = change.x0(Working.NONE);
    assertThat(change.x1()).isEqualTo(x1);
    assertThat(
            DoubleStream.of(0, x0, Math.sqrt(x0 * x1), x1, 2 * x1)
                .map(x -> change.f(new Length(x, units.distance()), Working.NONE))
                .toArray())
        .containsExactly(new double[] {1, 1, 0.5, 0, 0}, within(1e-14));
    assertThat(Steps.of(w -> change.f(new Length(x0, units.distance()), w)).note("F"))
        .startsWith("The limit F = 1 governs");
    assertThat(Steps.of(w -> change.f(new Length(x1, units.distance()), w)).note("F"))
        .startsWith("The limit F = 0 governs");
  }

  @Test
  void aSpentIncrementIsNotNegativeZero() {
    assertThat(Double.toString(OUT_OF_TOWN.at(66, miles(100), Working.NONE).deltaK()))
        .isEqualTo("0.0");
  }

  @Test
  void refusesANegativeDistanceAndMixedUnits() {
    assertThatThrownBy(() -> INTO_TOWN.kz(66, miles(-1)))
        .hasMessage("x = -1 is out of range; it must be 0 or more");
    assertThatThrownBy(
            () -> Transition.of(Roughness.of(1, Units.FEET), Roughness.of(1, Units.METRES)))
        .hasMessageContaining("cannot be mixed");
  }
}
