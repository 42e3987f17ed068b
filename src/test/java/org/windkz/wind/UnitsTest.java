package org.windkz.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "9.144, METRE, 30, FOOT",
    "5280, FOOT, 1, MILE",
    "36, INCH, 1, YARD",
    "1, MILE, 1.609344, KILOMETRE",
    "25.4, MILLIMETRE, 2.54, CENTIMETRE"
  })
  void convertsWithoutNoise(double value, LengthUnit from, double expected, LengthUnit to) {
    assertThat(new Length(value, from).in(to)).isEqualTo(expected);
  }

  @Test
  void keepsEveryDigitInItsOwnUnit() {
    assertThat(new Length(Math.PI, LengthUnit.FOOT).in(LengthUnit.FOOT)).isEqualTo(Math.PI);
    assertThat(new Length(Double.NaN, LengthUnit.FOOT).in(LengthUnit.MILE)).isNaN();
  }

  @Test
  void aBareDistanceIsMilesOrKilometresUpTo200() {
    assertThat(Units.FEET.bareDistance("x", 200)).isEqualTo(new Length(200, LengthUnit.MILE));
    assertThat(Units.METRES.bareDistance("x", 0)).isEqualTo(new Length(0, LengthUnit.KILOMETRE));
    assertThatThrownBy(() -> Units.FEET.bareDistance("x", 1500))
        .hasMessage("x = 1500 would be miles; for feet write \"1500 ft\"");
    assertThatThrownBy(() -> Units.METRES.bareDistance("x", 200.5))
        .hasMessage("x = 200.5 would be km; for metres write \"200.5 m\"");
    assertThatThrownBy(() -> Units.FEET.bareDistance("x", Double.NaN))
        .isInstanceOf(OutOfRangeException.class);
  }
}
