package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windkz.wind.DesignKz.Bound;

/**
 * Expected values are Eqs. C27.3-1 to -8 and each edition's formula, worked apart from the code.
 */
class DesignKzTest {
  private static Fetch fetch(String outwards) {
    return Outwards.fetch(Units.FEET, outwards);
  }

  @ParameterizedTest
  @CsvSource({
    "C, ASCE_7_16, 1.1581077, 1.1581077, NONE, between",
    "B 1953.6; C, ASCE_7_10, 0.9699699, 0.9699699, NONE, between",
    "B, ASCE_7_16, 0.8220393, 0.8776062, B, B bound",
    "B, ASCE_7_22, 0.8220393, 0.8504767, B, B bound",
    "D, ASCE_7_16, 1.3130737, 1.3330266, D_GROUND, On D ground",
    "B 528; D, ASCE_7_16, 1.131763, 1.131763, NONE, between",
    "D 528; C, ASCE_7_16, 1.1945284, 1.1945284, NONE, between"
  })
  void holdsTheGuardedValueBetweenTheExposures(
      String outwards, Edition edition, double guarded, double kz, Bound bound, String note) {
    DesignKz design = DesignKz.of(fetch(outwards), 66, edition, Working.NONE);
    assertThat(design.guarded()).isCloseTo(guarded, within(1e-7));
    assertThat(design.kz()).isCloseTo(kz, within(1e-7));
    assertThat(design.bound()).isEqualTo(bound);
    String shown = Steps.of(w -> DesignKz.of(fetch(outwards), 66, edition, w)).note("Design Kz");
    assertThat(shown).contains(note);
    assertThat(shown.contains("where 7-22 has 2.41")).isEqualTo(edition == Edition.ASCE_7_22);
  }

  @ParameterizedTest
  @CsvSource({
    "D 220; B 650; D, 15, 0.7134, 0.9573",
    "C 300; B 1000; D, 30, 0.8541, 1.0010",
    "1 528; 0.01 10560; 1 5280; 0.01, 50, 1.0652, 1.0360"
  })
  void takesTheLargerMethodUnlessOneIsChosen(
      String outwards, double z, double guarded, double weighted) {
    Fetch fetch = fetch(outwards);
    Steps steps = Steps.of(w -> DesignKz.of(fetch, z, Edition.ASCE_7_16, w));
    assertThat(steps.value("Design Kz")).isCloseTo(Math.max(guarded, weighted), within(5e-5));
    assertThat(steps.value("Kz, interpolated")).isEqualTo(steps.value("Design Kz"));
    assertThat(DesignKz.of(fetch, z, Edition.ASCE_7_16, Fetch.Method.GUARDED, Working.NONE).kz())
        .isCloseTo(guarded, within(5e-5));
    DesignKz alone = DesignKz.of(fetch, z, Edition.ASCE_7_16, Fetch.Method.WEIGHTED, Working.NONE);
    assertThat(alone.kz()).isCloseTo(weighted, within(5e-5));
    assertThat(alone.guarded()).isCloseTo(guarded, within(5e-5));
  }

  @Test
  void mixedStripsTakeTheWeightedValueAlone() {
    Fetch fetch = fetch("1:0.9:0 528; 0.01 10560; 1 5280; 0.01");
    Steps steps = Steps.of(w -> DesignKz.of(fetch, 50, Edition.ASCE_7_16, w));
    assertThat(steps.value("Design Kz")).isCloseTo(1.0360, within(5e-5));
    assertThat(steps.get("Method").word()).isEqualTo("weighted");
  }

  @Test
  void exposureDCapsAShortFetchFromVerySmoothWater() {
    Fetch fetch = Fetch.of(Roughness.of(0.0001, Units.FEET), fetch("C 10; D").strips());
    DesignKz design = DesignKz.of(fetch, 66, Edition.ASCE_7_16, Working.NONE);
    assertThat(design.kz()).isCloseTo(1.3330266, within(1e-7));
    assertThat(design.bound()).isEqualTo(Bound.D);
  }

  @Test
  void showsTheRulesValueBesideItsOwn() {
    Steps steps = Steps.of(w -> DesignKz.of(fetch("B 1500; C"), 66, Edition.ASCE_7_16, w));
    assertThat(steps.value("Kz by the rule")).isCloseTo(1.1596105, within(1e-7));
    assertThat(steps.get("Design Kz").formula()).startsWith("min(max(");
  }
}
