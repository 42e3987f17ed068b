package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExposureRuleTest {
  /**
   * Strips from the site outwards, as "B 1500; C": a letter, and a length in ft or m but for the
   * last.
   */
  static Fetch fetch(Units units, String outwards) {
    List<String> parts = new ArrayList<>(List.of(outwards.split("; ", -1)));
    Collections.reverse(parts);
    Function<String, Roughness> ground =
        part -> RoughnessCategory.valueOf(part.substring(0, 1)).typical(units);
    return Fetch.of(
        ground.apply(parts.get(0)),
        parts.stream()
            .skip(1)
            .map(
                part ->
                    new Strip(
                        ground.apply(part),
                        new Length(Double.parseDouble(part.substring(2)), units.height())))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          FEET,   30,    B 1500; C,              C
          FEET,   30,    B 1500.01; C,           B
          FEET,   30.01, B 1500.01; C,           C
          FEET,   31,    B 2600; C,              C
          FEET,   31,    B 2600.01; C,           B
          FEET,   200,   B 4000; C,              C
          FEET,   200,   B 4000.01; C,           B
          FEET,   30,    D 5000; C,              C
          FEET,   30,    D 5000.01; C,           D
          FEET,   300,   D 6000; C,              C
          FEET,   300,   D 6000.01; C,           D
          FEET,   20,    B 600; D,               D
          FEET,   20,    B 600.01; D,            C
          FEET,   50,    B 1000; D,              D
          FEET,   50,    B 1000.01; D,           C
          FEET,   20,    B 500; D 5000; B,       C
          FEET,   20,    B 500; D 5000.01; B,    D
          FEET,   20,    D 100; C 100; D,        D
          FEET,   20,    D 4000; C 10; D 4000; C, C
          FEET,   20,    B 700; A 800; C,        C
          FEET,   20,    B 700; A 801; C,        B
          FEET,   20,    B 700; C 1; B,          C
          FEET,   20,    B 700; C 0; B,          B
          FEET,   20,    C 1; B,                 C
          METRES, 9.1,   B 457; C,               C
          METRES, 9.1,   B 457.01; C,            B
          METRES, 9.11,  B 457.01; C,            C
          METRES, 10,    B 792; C,               C
          METRES, 10,    B 792.01; C,            B
          METRES, 50.3,  B 1006; C,              C
          METRES, 50.3,  B 1006.01; C,           B
          METRES, 9,     D 1524; C,              C
          METRES, 9,     D 1524.01; C,           D
          METRES, 100,   D 2000; C,              C
          METRES, 100,   D 2000.01; C,           D
          METRES, 5,     C 183; D,               D
          METRES, 5,     C 183.01; D,            C
          METRES, 15,    C 300; D,               D
          METRES, 15,    C 300.01; D,            C
          """)
  void eachDistanceHoldsOnBothSides(Units units, double h, String outwards, Exposure expected) {
    assertThat(ExposureRule.of(fetch(units, outwards), h, Working.NONE).exposure())
        .isEqualTo(expected);
  }

  @Test
  void theWorkingGivesTheRunsAndTheShares() {
    Steps steps =
        Steps.of(
            working -> ExposureRule.of(fetch(Units.FEET, "B 500; D 300; B 1200; D"), 30, working));
    assertThat(steps.value("B needs")).isEqualTo(1500);
    assertThat(steps.value("B runs")).isEqualTo(500);
    assertThat(steps.value("Share of B")).isCloseTo(0.8, within(1e-12));
    assertThat(steps.value("D runs")).isEqualTo(300);
    assertThat(steps.value("Share of D")).isCloseTo(0.66, within(1e-12));
    assertThat(steps.get("Exposure").word()).isEqualTo("C");
  }

  @Test
  void anEndlessRunIsAWordAndNotInfinity() {
    assertThat(
            Steps.of(working -> ExposureRule.of(fetch(Units.FEET, "B"), 40, working))
                .get("B runs")
                .word())
        .isEqualTo("unbounded");
  }

  @ParameterizedTest
  @CsvSource({"C, neither B nor D runs further than it needs", "D, D runs further than it needs"})
  void theWorkingGivesWhatDNeedsAndTheReason(String outwards, String reason) {
    Steps steps = Steps.of(working -> ExposureRule.of(fetch(Units.FEET, outwards), 40, working));
    assertThat(steps.value("D needs")).isEqualTo(5000);
    assertThat(steps.value("D starts within")).isEqualTo(800);
    assertThat(steps.get("Exposure").formula()).isEqualTo(reason);
  }
}
