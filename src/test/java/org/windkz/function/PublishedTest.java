package org.windkz.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.windkz.host.poi.FormulaCalculator;

/** Numbers that others have published, through the worksheet functions. */
class PublishedTest {
  private final FormulaCalculator calculator = new FormulaCalculator();

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "published.csv", numLinesToSkip = 1)
  void theFunctionsGiveThePublishedNumber(
      String id, String quantity, String edition, String inputs, String printed) {
    Map<String, String> given =
        Arrays.stream(inputs.split(";", -1))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    String units = inputs.contains("_m") && !inputs.contains("_ft") ? "\"m\"" : "\"ft\"";
    String z = given.getOrDefault("z_ft", given.get("z_m"));
    String exposure = '"' + given.get("exposure") + '"';
    String kz =
        switch (edition) {
          case "LRFDLTS-1" -> "KZ_AASHTO(" + z + "," + units + ",\"LRFDLTS\")";
          case "AASHTO-LRFD-bridge" -> "KZ_BRIDGE(" + z + "," + exposure + ")";
          default -> "KZ_ASCE(" + z + "," + exposure + ",\"" + edition + "\"," + units + ")";
        };
    String ke =
        "KE(" + given.getOrDefault("ze_ft", given.getOrDefault("ze_m", "0")) + "," + units + ")";
    String hill =
        String.join(
            ",",
            z,
            '"' + given.get("shape") + '"',
            exposure,
            given.get("H_ft"),
            given.get("Lh_ft"),
            given.get("x_downwind_ft"));
    Function<String, String> qz =
        factor ->
            "QZ("
                + String.join(
                    ",",
                    factor,
                    given.getOrDefault("V_mph", given.get("V_ms")),
                    '"' + edition + '"',
                    given.getOrDefault("Kd", ""),
                    given.get("Kzt"),
                    ke,
                    given.getOrDefault("I", ""),
                    units)
                + ")";
    double value =
        number(
            switch (quantity) {
              case "Kz" -> kz;
              case "Ke" -> ke;
              case "Kzt" -> "KZT(" + hill + ")";
              case "K1", "K2", "K3" ->
                  "VLOOKUP(\"" + quantity + "\",WIND_EXPLAIN(\"KZT\"," + hill + "),4,FALSE)";
              default -> qz.apply(kz);
            });

    double expected = Double.parseDouble(printed);
    if (quantity.startsWith("qz")) {
      // Authors round Kz before going on, which moves qz by up to 0.5 %.
      assertThat(value).isCloseTo(expected, withinPercentage(0.5));
    } else {
      // One source cuts 0.856 short, to 0.85.
      double digits = id.equals("seaoc2a-3") ? 1 : 0.5;
      assertThat(value)
          .isCloseTo(expected, within(digits * Math.pow(10, -new BigDecimal(printed).scale())));
    }
  }

  private double number(String formula) {
    return Double.parseDouble(calculator.evaluate(formula).value().plain());
  }
}
