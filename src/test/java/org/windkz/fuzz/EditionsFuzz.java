package org.windkz.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.function.Editions;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.wind.Edition;

class EditionsFuzz {
  private static final Map<String, Integer> MONTHS =
      Map.of(
          "may", 5, "mai", 5, "jul", 7, "july", 7, "juli", 7, "oct", 10, "okt", 10, "october", 10,
          "oktober", 10);

  static Stream<byte[]> seeds() {
    return Stream.of(
            "ASCE/SEI 7-16",
            "2022",
            "10-Jul",
            "7. Okt",
            "7-May-26",
            "7/16/2026",
            "2026-07-22",
            "46219")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anEditionIsANameOrADateThatHoldsIt(byte[] input) {
    String text = new String(input, UTF_8);
    Refusals.attempt(() -> Editions.read("edition", Value.of(text)))
        .ifPresent(
            edition -> {
              assertThat(Editions.find(Value.of(edition.label()))).contains(edition);
              if (Editions.NAMES.find(Value.of(text)).isEmpty()) {
                requireDate(text, edition);
              }
            });
    if (text.matches("[1-9]\\d{4}")) {
      int serial = Integer.parseInt(text);
      String date = LocalDate.of(1899, 12, 30).plusDays(serial).toString();
      assertThat(Editions.find(Value.of(date))).as(date).isEqualTo(Editions.find(Value.of(serial)));
    }
  }

  /** Whole numbers of this century and at most one month's name, with the 7 and the year. */
  private static void requireDate(String text, Edition edition) {
    List<String> parts = List.of(Words.trim(text).toLowerCase(Locale.ROOT).split("[-/. ]+", -1));
    assertThat(parts.stream().filter(MONTHS::containsKey)).as(text).hasSizeLessThan(2);
    assertThat(parts)
        .allMatch(part -> MONTHS.containsKey(part) || part.matches("(20\\d|\\d)?\\d"))
        .map(part -> MONTHS.containsKey(part) ? MONTHS.get(part) : Integer.parseInt(part) % 100)
        .contains(7, edition.year() % 100);
  }
}
