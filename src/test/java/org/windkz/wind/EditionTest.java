package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionTest {
  @ParameterizedTest
  @CsvSource({
    "B, 7, 1200, 365.76, 7.5, 3280, 1000",
    "C, 9.5, 900, 274.32, 9.8, 2460, 750",
    "D, 11.5, 700, 213.36, 11.5, 1935, 590"
  })
  void hasItsConstants(
      Exposure exposure,
      double alpha,
      double feet,
      double metres,
      double alpha22,
      double feet22,
      double metres22) {
    for (Edition edition : Edition.values()) {
      boolean newest = edition == Edition.ASCE_7_22;
      PowerLaw law = edition.profile(exposure, Units.FEET);
      assertThat(List.of(law.peak(), law.alpha(), law.gradientHeight(), law.lowestHeight()))
          .isEqualTo(
              newest ? List.of(2.41, alpha22, feet22, 15.0) : List.of(2.01, alpha, feet, 15.0));
      assertThat(law.kz(3281)).isEqualTo(law.peak());
      assertThat(edition.profile(exposure, Units.METRES).gradientHeight())
          .isCloseTo(newest ? metres22 : metres, within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ASCE_7_22, B, 100, 0.950",
    "ASCE_7_16, B, 100, 0.988",
    "ASCE_7_22, B, 30, 0.689",
    "ASCE_7_10, C, 10, 0.849",
    "ASCE_7_10, D, 10, 1.030",
    "ASCE_7_10, C, 30, 0.982",
    "ASCE_7_16, C, 600, 1.846",
    "ASCE_7_16, B, 15, 0.575",
    "ASCE_7_10, B, 30, 0.701",
    "ASCE_7_05, C, 25.125, 0.946"
  })
  void givesKnownValues(Edition edition, Exposure exposure, double z, double kz) {
    assertThat(edition.kz(z, exposure, Units.FEET, Procedure.DIRECTIONAL, Working.NONE))
        .isCloseTo(kz, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "ASCE_7_05, 2005, 7-05, 30",
    "ASCE_7_10, 2010, 7-10, 30",
    "ASCE_7_16, 2016, 7-16, 15",
    "ASCE_7_22, 2022, 7-22, 15"
  })
  void raisesExposureBAlone(Edition edition, int year, String label, double claddingFloor) {
    assertThat(edition.year()).isEqualTo(year);
    assertThat(List.of(edition.constantsClause(), edition.kzClause(), edition.pressureClause()))
        .allMatch(clause -> clause.startsWith(label + " "));
    assertThat(edition.profile(Exposure.B, Units.FEET, Procedure.CLADDING).lowestHeight())
        .isEqualTo(claddingFloor);
    assertThat(edition.table(Exposure.B, Units.FEET, Procedure.CLADDING).kz(15))
        .isEqualTo(claddingFloor == 30 ? 0.70 : 0.57);
    assertThat(edition.profile(Exposure.B, Units.METRES, Procedure.ENVELOPE).lowestHeight())
        .isEqualTo(9.144);
    assertThat(edition.profile(Exposure.C, Units.FEET, Procedure.ENVELOPE).lowestHeight())
        .isEqualTo(15);
  }

  @Test
  void showsItsWorking() {
    Steps steps =
        Steps.of(w -> Edition.ASCE_7_16.kz(20, Exposure.B, Units.FEET, Procedure.ENVELOPE, w));
    assertThat(steps.symbols()).containsExactly("alpha", "zg", "lowest z", "Kz");
    assertThat(steps.get("lowest z").formula()).isEqualTo("Exposure B, envelope procedure");
    assertThat(steps.get("Kz").formula()).isEqualTo("2.01 * (30 / 1200)^(2 / 7)");
    assertThat(steps.note("Kz")).isEqualTo("The floor governs: z = 20 is raised to 30 ft.");
  }
}
