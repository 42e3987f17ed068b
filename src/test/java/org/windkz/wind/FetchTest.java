package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FetchTest {
  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** Strips are written as z0 and length in turn. */
  private static Fetch fetch(Units units, double unbounded, String strips) {
    double[] n = numbers(strips);
    return Fetch.of(
        Roughness.of(unbounded, units),
        IntStream.range(0, n.length / 2)
            .mapToObj(
                i ->
                    new Strip(
                        Roughness.of(n[2 * i], units), new Length(n[2 * i + 1], units.distance())))
            .toList());
  }

  private static Steps working(double unbounded, String strips, Fetch.Method method) {
    return Steps.of(w -> fetch(Units.FEET, unbounded, strips).kz(50, method, w));
  }

  private static double[] stations(Fetch fetch, double z, Fetch.Method method) {
    return fetch.stations(z, method).stream().mapToDouble(Station::kz).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.01 | 1 1 0.01 2 1 0.1     | 1.0652 | 1.0652 | equation    | ''
          0.01 | 1 0.1                | 1.0652 | 1.0652 | equation    | ''
          0.01 | 0.9 0.05 1 0.05      | 0.7652 | 1.0652 | guard       | The guard governs; stepwise gives 0.765.*
          0.01 | 0.066 0.02 1 0.08    | 0.9658 | 1.0652 | guard       | The guard governs; stepwise gives 0.965.*
          1    | 0.01 0.01 0.066 20   | 1.0924 | 1.0924 | equation    | ''
          0.01 | 1 0.02 0.01 0.01     | 1.1858 | 1.1858 | lower limit | The lower limit governs.
          0.01 | 1 3 0.01 0.02 1 0.01 | 0.8549 | 0.8549 | upper limit | The upper limit governs.
          0.01 | 1 0.01 0.066 20      | 1.2377 | 1.2377 | lower limit | .*never fades.*own 1.092.*
          """)
  void givesTheMethodsTable(
      double unbounded,
      String strips,
      double stepwise,
      double guarded,
      String governs,
      String note) {
    Fetch fetch = fetch(Units.FEET, unbounded, strips);
    assertThat(fetch.kz(50, Fetch.Method.STEPWISE, Working.NONE)).isCloseTo(stepwise, within(5e-5));
    assertThat(fetch.kz(50)).isCloseTo(guarded, within(5e-5));
    int last = fetch.strips().size();
    Station site = fetch.stations(50, Fetch.Method.GUARDED).get(last - 1);
    assertThat(site.number()).isEqualTo(last);
    assertThat(site.stepwise()).isCloseTo(stepwise, within(5e-5));
    assertThat(site.governs().label()).isEqualTo(governs);
    assertThat(working(unbounded, strips, Fetch.Method.GUARDED).note("K(" + last + ")"))
        .matches(note);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "stations.csv", numLinesToSkip = 2)
  void agreesWithTheReferenceAtEveryStation(
      Units units, double z, double unbounded, String strips, String stepwise, String guarded) {
    Fetch fetch = fetch(units, unbounded, strips);
    assertThat(stations(fetch, z, Fetch.Method.STEPWISE))
        .containsExactly(numbers(stepwise), within(1e-12));
    assertThat(stations(fetch, z, Fetch.Method.GUARDED))
        .containsExactly(numbers(guarded), within(1e-12));
  }

  @Test
  void givesTheWaterwaysStations() {
    assertThat(stations(fetch(Units.FEET, 0.01, "1 1 0.01 2 1 0.1"), 50, Fetch.Method.GUARDED))
        .containsExactly(new double[] {0.8927, 1.1098, 1.0652}, within(5e-5));
  }

  @Test
  void aPondDoesNotHoldOpenCountryBelowItsOwnKz() {
    Station site =
        fetch(Units.FEET, 1, "0.01 0.01 0.066 1").stations(50, Fetch.Method.STEPWISE).get(1);
    assertThat(site.kz()).isCloseTo(1.0924, within(5e-5));
    assertThat(site.note()).contains("upper limit", "(windkz)");
  }

  @Test
  void namesTheCap() {
    Station site = fetch(Units.FEET, 0.066, "1 0.01").stations(300, Fetch.Method.GUARDED).get(0);
    assertThat(site.governs()).isEqualTo(Station.Governs.CAP);
    assertThat(site.note()).isEqualTo("The cap on dK governs.");
  }

  @Test
  void showsTheGuardsStepWhereItGoverns() {
    Steps steps = working(0.01, "0.9 0.05 1 0.05", Fetch.Method.GUARDED);
    assertThat(steps.symbols())
        .startsWith("alpha (strip 0)", "zg (strip 0)", "K(0)", "Strip 1")
        .containsSubsequence(
            "Step 1", "K(1)", "Strip 2", "Step 2", "Guard strip 2", "dK", "Guard 2", "K(2)");
    assertThat(steps.get("Strip 2").formula()).isEqualTo("z0 = 1 ft after z0 = 0.9 ft");
    assertThat(steps.get("K(1)").formula()).isEqualTo("step 1");
    assertThat(steps.get("Guard strip 2").formula())
        .isEqualTo("from station 0, strips 1 to 2 as z0 = 1 ft");
    assertThat(steps.value("Guard strip 2")).isEqualTo(0.1);
    assertThat(steps.get("Guard 2").clause()).isEqualTo(Working.OURS);
    assertThat(working(0.01, "0.9 0.05 1 0.05", Fetch.Method.STEPWISE).symbols())
        .noneMatch(symbol -> symbol.startsWith("Guard"));
  }

  @Test
  void summarisesTheGuardWhereItDoesNotGovern() {
    Steps steps = working(0.01, "1 1 0.01 2 1 0.1", Fetch.Method.GUARDED);
    assertThat(steps.get("Guard 3").formula())
        .isEqualTo("from station 0, strips 1 to 3 as z0 = 1 ft over 3.1 mi");
    assertThat(working(1, "0.01 1 1 1", Fetch.Method.GUARDED).symbols()).doesNotContain("Guard 2");
  }

  @Test
  void saysWhenTheSiteInheritsAGuardedValue() {
    assertThat(working(0.01, "0.9 0.05 1 0.05 0.01 0.001", Fetch.Method.GUARDED).note("K(3)"))
        .contains("lower limit", "The guard governed upwind; stepwise gives 0.");
  }

  @Test
  void mergesNeighboursOfEqualZ0() {
    Fetch fetch = fetch(Units.METRES, 0.01, "0.01 5 1 0.25 1 0.5 0.3 2");
    assertThat(fetch.strips())
        .extracting(strip -> strip.ground().z0(), Strip::distance)
        .containsExactly(tuple(1.0, 0.75), tuple(0.3, 2.0));
    assertThat(fetch.siteGround().z0()).isEqualTo(0.3);
    assertThat(fetch.units()).isEqualTo(Units.METRES);
    assertThat(fetch(Units.FEET, 1, "1 3").kz(66)).isCloseTo(0.82204, within(5e-6));
  }

  @Test
  void refusesTooManyStripsBadLengthsAndMixedUnits() {
    Roughness town = Roughness.of(1, Units.FEET);
    Strip strip = new Strip(town, new Length(1, LengthUnit.MILE));
    assertThat(Fetch.of(town, Collections.nCopies(999, strip)).strips()).isEmpty();
    assertThatThrownBy(() -> Fetch.of(town, Collections.nCopies(1000, strip)))
        .hasMessageContaining("strips = 1001");
    assertThatThrownBy(() -> Fetch.of(Roughness.of(1, Units.METRES), List.of(strip)))
        .hasMessageContaining("cannot be mixed");
    assertThatThrownBy(() -> new Strip(town, new Length(-1, LengthUnit.MILE)))
        .hasMessageEndingWith("0 or more");
    assertThatThrownBy(() -> new Strip(town, new Length(25_000, LengthUnit.MILE)))
        .hasMessageEndingWith("40000 km");
    assertThat(Strip.require(new Length(40_000, LengthUnit.KILOMETRE)).value()).isEqualTo(40_000);
  }

  @Test
  void aLowerLimitEqualToTheGroundsOwnKzIsNotCalledHigher() {
    Station site = fetch(Units.FEET, 1, "0.066 1").stations(50, Fetch.Method.GUARDED).get(0);
    double own = site.point().kzd();
    Station held =
        new Station(
            1, site.strip(), site.change(), site.point(), own, own, Station.Governs.LOWER_LIMIT);
    assertThat(held.note()).isEqualTo("The lower limit governs.");
  }
}
