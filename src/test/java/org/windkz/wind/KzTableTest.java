package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class KzTableTest {
  private static final KzTable OPEN =
      Edition.ASCE_7_16.table(Exposure.C, Units.FEET, Procedure.DIRECTIONAL);

  @ParameterizedTest
  @CsvFileSource(resources = "printed_kz_asce7_05_10_16.csv", numLinesToSkip = 2)
  void hasTheOlderRows(double feet, double metres, double raisedB, double b, double c, double d) {
    for (Edition edition : List.of(Edition.ASCE_7_05, Edition.ASCE_7_10, Edition.ASCE_7_16)) {
      assertRow(edition, feet, metres, raisedB, b, c, d);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "printed_kz_asce7_22.csv", numLinesToSkip = 2)
  void hasTheRowsOf722(double feet, double metres, double raisedB, double b, double c, double d) {
    assertRow(Edition.ASCE_7_22, feet, metres, raisedB, b, c, d);
  }

  private static void assertRow(Edition edition, double feet, double metres, double... printed) {
    for (int i = 0; i < printed.length; i++) {
      Exposure exposure = List.of(Exposure.B, Exposure.B, Exposure.C, Exposure.D).get(i);
      Procedure procedure = i == 1 ? Procedure.DIRECTIONAL : Procedure.ENVELOPE;
      assertThat(edition.table(exposure, Units.FEET, procedure).kz(feet)).isEqualTo(printed[i]);
      assertThat(edition.table(exposure, Units.METRES, procedure).kz(metres)).isEqualTo(printed[i]);
      assertThat(edition.profile(exposure, Units.FEET, procedure).kz(feet))
          .isCloseTo(printed[i], within(0.0155));
    }
  }

  @Test
  void interpolates() {
    assertThat(OPEN.kz(32)).isCloseTo(0.992, within(1e-12));
    Working.Step step = Steps.of(w -> OPEN.kz(32, w)).get("Kz");
    assertThat(step.formula()).isEqualTo("0.98 + (1.04 - 0.98) * (32 - 30) / (40 - 30)");
    assertThat(step.note()).contains("interpolation");
  }

  @Test
  void theFirstRowCoversLowerHeights() {
    assertThat(OPEN.kz(0)).isEqualTo(0.85);
    assertThat(Steps.of(w -> OPEN.kz(14, w)).note("Kz")).startsWith("The floor governs");
    assertThat(Steps.of(w -> OPEN.kz(15, w)).note("Kz")).isEmpty();
    assertThat(Steps.of(w -> OPEN.kz(30, w)).get("Kz").formula()).isEqualTo("the row for 30 ft");
  }

  @Test
  void isNotExtrapolated() {
    assertThat(OPEN.rows()).hasSize(22);
    assertThatThrownBy(() -> OPEN.kz(500.1))
        .hasMessage("z = 500.1 is above the table's last row, 500 ft; use the formula");
    assertThatThrownBy(() -> OPEN.kz(Double.NaN)).isInstanceOf(OutOfRangeException.class);
  }

  @Test
  void readsItsResourceOnFirstUse() {
    String unusedClause = UUID.randomUUID().toString();
    assertThat(KzTable.load("kz_asce7_05_10_16.csv", "C", Units.FEET, unusedClause).rows())
        .startsWith(new KzTable.Row(15, 0.85))
        .endsWith(new KzTable.Row(500, 1.77));
  }
}
