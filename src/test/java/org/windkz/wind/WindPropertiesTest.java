package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.windkz.Literals;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;

class WindPropertiesTest {
  private static final double NOISE = 1e-12;

  @Provide
  Arbitrary<Double> z() {
    return Arbitraries.integers().between(-100, 300).map(n -> Math.pow(10, n / 100.0));
  }

  @Provide
  Arbitrary<Double> z0() {
    return Arbitraries.integers().between(-44, 6).map(n -> Math.pow(10, n / 10.0));
  }

  @Provide
  Arbitrary<Double> x() {
    return Arbitraries.integers().between(-400, 230).map(n -> Math.pow(10, n / 100.0));
  }

  @Provide
  Arbitrary<Fetch> fetches() {
    return Arbitraries.of(Units.class)
        .flatMap(
            units ->
                Combinators.combine(
                        z0(),
                        Combinators.combine(z0(), x())
                            .as(
                                (z0, x) ->
                                    new Strip(
                                        Roughness.of(z0, units), new Length(x, units.distance())))
                            .list()
                            .ofMaxSize(7))
                    .as((z0, strips) -> Fetch.of(Roughness.of(z0, units), strips)));
  }

  @Property(seed = "1")
  void kzNeverFallsWithHeight(
      @ForAll("fetches") Fetch fetch,
      @ForAll("z") double a,
      @ForAll("z") double b,
      @ForAll Fetch.Method method) {
    assertThat(fetch.kz(Math.max(a, b), method, Working.NONE))
        .isGreaterThanOrEqualTo(fetch.kz(Math.min(a, b), method, Working.NONE) - NOISE);
  }

  @Property(seed = "2")
  void kzNeverRisesWithZ0(
      @ForAll Units units, @ForAll("z") double z, @ForAll("z0") double a, @ForAll("z0") double b) {
    assertThat(Roughness.of(Math.max(a, b), units).kz(z))
        .isLessThanOrEqualTo(Roughness.of(Math.min(a, b), units).kz(z));
  }

  @Property(seed = "3")
  void aTransitionLiesBetweenItsEquilibria(
      @ForAll Units units,
      @ForAll("z") double z,
      @ForAll("z0") double a,
      @ForAll("z0") double b,
      @ForAll("x") double x) {
    Roughness up = Roughness.of(a, units);
    Roughness down = Roughness.of(b, units);
    assertThat(Transition.of(up, down).kz(z, new Length(x, units.distance())))
        .isBetween(Math.min(up.kz(z), down.kz(z)) - NOISE, Math.max(up.kz(z), down.kz(z)) + NOISE);
  }

  @Property(seed = "4")
  void theGuardNeverLowersKz(@ForAll("fetches") Fetch fetch, @ForAll("z") double z) {
    assertThat(fetch.kz(z))
        .isGreaterThanOrEqualTo(fetch.kz(z, Fetch.Method.STEPWISE, Working.NONE));
  }

  @Property(seed = "5")
  void splittingStripsChangesNothing(
      @ForAll("fetches") Fetch fetch,
      @ForAll("z") double z,
      @ForAll @IntRange(min = 1, max = 99) int percent,
      @ForAll Fetch.Method method) {
    List<Strip> parts =
        fetch.strips().stream()
            .flatMap(
                strip ->
                    Stream.of(percent, 100 - percent)
                        .map(
                            share ->
                                new Strip(
                                    strip.ground(),
                                    new Length(
                                        strip.distance() * share / 100, strip.length().unit()))))
            .toList();
    assertThat(Fetch.of(fetch.unbounded(), parts).kz(z, method, Working.NONE))
        .isCloseTo(fetch.kz(z, method, Working.NONE), within(NOISE));
  }

  @Property(seed = "6")
  void aFetchReadsTheSameFromEitherEnd(@ForAll("fetches") Fetch fetch, @ForAll("z") double z) {
    List<String> rows = new ArrayList<>(List.of(fetch.unbounded().z0() + ",\"inf\""));
    fetch
        .strips()
        .forEach(
            strip ->
                rows.add(
                    strip.ground().z0()
                        + ",\""
                        + strip.distance()
                        + " "
                        + strip.length().unit().symbol()
                        + "\""));
    for (int end = 0; end < 2; end++) {
      Value listed = Literals.value("{" + String.join(";", rows) + "}");
      assertThat(
              Catalogue.get("KZ_MULTI")
                  .call(Value.of(z), listed, Value.of(fetch.units().height().symbol())))
          .isEqualTo(Value.of(fetch.kz(z)));
      Collections.reverse(rows);
    }
  }
}
