package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class AashtoTest {
  @ParameterizedTest
  @CsvFileSource(resources = "printed_kz_aashto_lts.csv", numLinesToSkip = 2)
  void givesEachPrintedRowFromMetresAndFromFeet(double metres, double feet, double printed) {
    assertThat(Aashto.LTS.kz(metres, Units.METRES, Working.NONE)).isCloseTo(printed, within(0.005));
    assertThat(Aashto.LTS.kz(feet, Units.FEET, Working.NONE)).isCloseTo(printed, within(0.005));
    assertThat(Aashto.table(Units.METRES).kz(metres)).isEqualTo(printed);
    assertThat(Aashto.table(Units.FEET).kz(feet)).isEqualTo(printed);
  }

  @Test
  void ltsHas21RowsAndAFloorOfExactlyFiveMetres() {
    assertThat(Aashto.table(Units.FEET).rows()).hasSize(21);
    assertThat(Aashto.LTS.profile(Units.METRES).lowestHeight()).isEqualTo(5);
    assertThat(Aashto.LTS.profile(Units.FEET).lowestHeight()).isCloseTo(5 / 0.3048, within(1e-12));
    assertThat(Aashto.LTS.profile(Units.METRES).gradientHeight()).isEqualTo(274.3);
    assertThat(Aashto.LTS.profile(Units.FEET).gradientHeight()).isEqualTo(900);
  }

  /** Rows of LRFDLTS-1 Table C3.8.4-1, second-hand. */
  @ParameterizedTest
  @CsvSource({"20, 0.90", "40, 1.04", "50, 1.09", "100, 1.26"})
  void lrfdltsGivesItsRows(double feet, double printed) {
    assertThat(Aashto.LRFDLTS.kz(feet, Units.FEET, Working.NONE)).isCloseTo(printed, within(0.005));
    assertThat(Aashto.LRFDLTS.kz(feet * 0.3048, Units.METRES, Working.NONE))
        .isCloseTo(printed, within(0.005));
  }

  @Test
  void lrfdltsHasItsOwnPeakAndFloor() {
    Steps steps = Steps.of(w -> Aashto.LRFDLTS.kz(10, Units.FEET, w));
    assertThat(steps.all())
        .extracting(Working.Step::clause, Working.Step::formula)
        .containsExactly(tuple("LRFDLTS-1 3.8.4", "2 * (16 / 900)^(2 / 9.5)"));
  }

  @ParameterizedTest
  @CsvSource({"FEET, 33", "METRES, 10"})
  void ltsOffersOneBelowTenMetres(Units units, double height) {
    assertThat(Steps.of(w -> Aashto.LTS.kz(height - 0.01, units, w)).value("Alternative"))
        .isEqualTo(1);
    assertThat(Steps.of(w -> Aashto.LTS.kz(height, units, w)).all())
        .extracting(Working.Step::clause)
        .containsExactly("LTS Eq. C3.8.4-1");
  }
}
