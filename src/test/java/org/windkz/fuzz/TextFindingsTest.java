package org.windkz.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windkz.function.Editions;
import org.windkz.function.Lengths;
import org.windkz.function.Value;
import org.windkz.wind.OutOfRangeException;

/** Lengths and editions that once broke a rule of the fuzz targets. */
class TextFindingsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {".22222222222222222220000000002222222e2033", "1e999", "-1e999 ft", "1e308 mi"})
  void aLengthThatWouldOverflowIsRefused(String text) {
    assertThatThrownBy(() -> Lengths.read("x", Value.of(text)))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessage("x = \"" + text + "\" is too large a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\u2028b", "a\u2029b", "a\u0085b"})
  void aRefusalQuotesAnyLineBreakAsASpace(String text) {
    assertThatThrownBy(() -> Lengths.number("x", Value.of(text)))
        .hasMessage("x = \"a b\" is not a number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Jul-20Oct",
        "0May-7",
        "Oct-Jul",
        "7/16/226",
        "7/16/9999",
        "010-Jul",
        "2100-07-16"
      })
  void whatIsNoDateOfThisCenturyIsNoEdition(String text) {
    assertThat(Editions.find(Value.of(text))).isEmpty();
  }
}
