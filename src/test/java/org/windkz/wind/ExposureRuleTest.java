package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.windkz.wind.Outwards.fetch;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ExposureRuleTest {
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
          FEET,   20,    D 4000; C 10; D 4000; C, D
          FEET,   20,    B 700; A 800; C,        C
          FEET,   20,    B 700; A 801; C,        B
          FEET,   20,    B 700; C 1; B,          B
          FEET,   20,    B 700; C 0; B,          B
          FEET,   20,    C 1; B,                 B
          FEET,   20,    C 125; B,               B
          FEET,   20,    C 125.01; B,            C
          FEET,   20,    B 700; C 375; B,        B
          FEET,   20,    B 700; C 375.01; B,     C
          FEET,   20,    D 2000; B 2000; D,      D
          FEET,   20,    D 2000; B 2000.01; D,   C
          FEET,   20,    D 1000; C 800; D 500; C 700; D, D
          FEET,   20,    D 1000; C 800; D 500; C 701; D, C
          FEET,   20,    0.05:0:0.3333333333,    D
          FEET,   20,    0.05:0:0.333,           C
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

  @ParameterizedTest
  @CsvFileSource(resources = "patchy.csv", delimiter = ';', numLinesToSkip = 1)
  void patchyGroundAgreesWithTheReference(
      Units units, double h, String outwards, Exposure letter, double weighted, double design) {
    Fetch fetch = fetch(units, outwards);
    assertThat(ExposureRule.of(fetch, h, Working.NONE).exposure()).isEqualTo(letter);
    assertThat(fetch.kz(h, Fetch.Method.WEIGHTED, Working.NONE)).isCloseTo(weighted, within(1e-11));
    assertThat(DesignKz.of(fetch, h, Edition.ASCE_7_16, Working.NONE).kz())
        .isCloseTo(design, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({
    "B 500; D 300; B 1200; D, 500, 300, 0.8, 0.66",
    "C 100; D 50; B 50; D 400; C, 0, 400, 0.0333333, 0.09",
    "B 700; C 0; B, Infinity, 0, 1, 0",
    "B 601; D, 601, 0, 0.4006667, 0.8798"
  })
  void givesTheUnbrokenRunsAndTheShares(
      String outwards, double runB, double runD, double shareB, double shareD) {
    ExposureRule rule = ExposureRule.of(fetch(Units.FEET, outwards), 30, Working.NONE);
    assertThat(new double[] {rule.runB(), rule.runD()}).containsExactly(runB, runD);
    assertThat(new double[] {rule.shareB(), rule.shareD()})
        .containsExactly(new double[] {shareB, shareD}, within(1e-7));
  }

  @Test
  void theWorkingListsEachGap() {
    Fetch fetch = fetch(Units.FEET, "B 500; D 300; B 200; C 50; D 900; B");
    Steps steps = Steps.of(working -> ExposureRule.of(fetch, 30, working));
    assertThat(steps.symbols())
        .containsExactly(
            "D needs",
            "D starts within",
            "D runs",
            "Share of D",
            "Gap 1 in D",
            "Gap 2 in D",
            "D prevails",
            "B needs",
            "B runs",
            "Gap 1 in B",
            "Gap 2 in B",
            "Gaps allowed in B",
            "Share of B near the site",
            "Share of B",
            "B prevails",
            "Exposure");
    assertThat(steps.get("Gap 1 in D").formula()).isEqualTo("other ground from 800 ft to 1,050 ft");
    assertThat(steps.note("Gap 1 in D")).endsWith("250 ft of gaps, 300 ft of D.");
    assertThat(steps.get("Gap 2 in D").word()).isEqualTo("unbounded");
    assertThat(steps.get("B needs").formula()).isEqualTo("h = 30 is at most 30");
    assertThat(steps.value("Gap 2 in B")).isEqualTo(950);
    assertThat(steps.value("Gaps allowed in B")).isEqualTo(375);
    assertThat(steps.value("Share of B near the site")).isEqualTo(1);
    assertThat(steps.value("Share of B")).isCloseTo(700 / 1500.0, within(1e-12));
    assertThat(steps.get("Exposure").word()).isEqualTo("C");
    assertThat(Prevailing.of(fetch, 30).gapsInB())
        .extracting(Prevailing.Run::length)
        .containsExactly(300.0, 950.0);
    assertThat(Prevailing.of(fetch, 30).gapsInD())
        .extracting(Prevailing.Run::length)
        .containsExactly(250.0, Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @CsvSource({
    "C, no, no, neither B nor D prevails",
    "B, no, yes, 'B prevails, and D does not'",
    "D, yes, no, 'D prevails, and is tested first'"
  })
  void theWorkingGivesWhatEachNeedsAndTheReason(
      String outwards, String d, String b, String reason) {
    Steps steps = Steps.of(working -> ExposureRule.of(fetch(Units.FEET, outwards), 40, working));
    assertThat(steps.value("D needs")).isEqualTo(5000);
    assertThat(steps.value("D starts within")).isEqualTo(800);
    assertThat(steps.get("D starts within").formula()).isEqualTo("max(600, 20 * 40)");
    assertThat(steps.value("B needs")).isEqualTo(2600);
    assertThat(steps.get("D prevails").word()).isEqualTo(d);
    assertThat(steps.get("B prevails").word()).isEqualTo(b);
    assertThat(steps.get("Exposure").formula()).isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C | There is no roughness B upwind. There is no roughness D upwind. So this is Exposure C.
          B | Roughness B runs beyond the 1,500 ft that Exposure B needs, with no gap. So this is Exposure B.
          B 100; C 60; B | with gaps of 60 ft in all, where windkz allows 375 ft. So this is Exposure B.
          B 700; C 400; B | Gaps that begin within the 1,500 ft that Exposure B needs total 400 ft, where windkz allows 375 ft
          B 50; C 200; B | Roughness B covers only 60 % of the first 500 ft; 75 % is needed.
          B 749; 0.6:0.5:0 | Roughness B covers only 74.9 % of the first 1,500 ft; 75 % is needed.
          B 1200; C 300; D | Roughness B ends 1,200 ft upwind, which is not beyond the 1,500 ft
          B 1200; C 300; D | Roughness D begins 1,500 ft upwind; Exposure D needs it within 600 ft.
          D | Roughness D begins at the site and runs beyond the 5,000 ft that Exposure D needs, with no gap. So this is Exposure D.
          B 100; D 3000; C 30; D 90; B 5; D | Its gaps, 35 ft in all, are never longer than the D before them.
          B 600; D | Roughness D begins 600 ft upwind, within the 600 ft allowed, and runs beyond the 5,000 ft
          B 100; D 4000; B | Roughness D begins 100 ft upwind and ends after 4,000 ft, which is not beyond the 5,000 ft
          D 10; C 90; D 3000; C | Roughness D begins 100 ft upwind and ends after 3,000 ft
          C 300; D 50; B 2000; D | but by 2,350 ft its gaps, 2,000 ft, are longer than the 50 ft of D before them.
          """)
  void aSentenceSaysWhyTheLetterFollows(String outwards, String part) {
    assertThat(Prevailing.of(fetch(Units.FEET, outwards), 25).sentence()).contains(part);
  }
}
