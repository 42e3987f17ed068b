package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windkz.Program;
import org.windkz.Sheets;

/** The same commands under locales with decimal commas, and with a dotless i. */
class LocalesIT {
  @TempDir private static Path folder;

  private static Map<String, String> english;

  /** Everything printed, and every part of every workbook written. */
  private static Map<String, String> outputs(String language, String country) throws Exception {
    Path here = Files.createDirectory(folder.resolve(language));
    Files.writeString(
        here.resolve("site.csv"),
        "SECTOR,TERRAIN,DISTANCE (MI)\nN,SKIMMING,0.25\nN,0.03,INF\nNE,C,\nNW,D,\n");
    Files.copy(Path.of("templates/sample-hand-calcs.csv"), here.resolve("hand.csv"));
    Map<String, String> outputs = new TreeMap<>();
    for (String command :
        List.of(
            "eval kz_transition(20,\"SKIMMING\",0.02,\"0.5MI\",\"si\")"
                + " wind_explain(\"kz_bridge\",10.5,\"c\") KZT(9.5,\"HILL\",\"C\",80,200,0)"
                + " KZ(1e4,1)",
            "site site.csv --height 30.5 --edition 7-16 --speed 115.5 --topo RIDGE,80,200,10 --out"
                + " site.xlsx --for plain",
            "check hand.csv --procedure DIRECTIONAL --decimal point --out check.xlsx",
            "audit site.xlsx",
            "examples . --for lambda")) {
      Program run =
          Program.windkz(
              here,
              List.of(
                  "-XX:TieredStopAtLevel=1",
                  "-Duser.language=" + language,
                  "-Duser.country=" + country),
              command.split(" ", -1));
      assertThat(run.out()).as(run.err()).isNotEmpty();
      outputs.put(command, run.toString());
    }
    for (String book : List.of("site.xlsx", "check.xlsx", "summary.xlsx")) {
      Sheets.parts(Files.readAllBytes(here.resolve(book)))
          .forEach((part, text) -> outputs.put(book + "/" + part, text));
    }
    return outputs;
  }

  @BeforeAll
  static void inEnglish() throws Exception {
    english = outputs("en", "US");
  }

  @ParameterizedTest
  @CsvSource({"de,DE", "tr,TR"})
  void resultsAndFormulasAreTheSame(String language, String country) throws Exception {
    Map<String, String> other = outputs(language, country);
    assertThat(other.keySet()).isEqualTo(english.keySet());
    english.forEach(
        (name, text) -> {
          int at = Arrays.mismatch(text.toCharArray(), other.get(name).toCharArray());
          assertThat(at)
              .as(
                  () ->
                      name
                          + " differs at: "
                          + other
                              .get(name)
                              .substring(
                                  Math.max(0, at - 60),
                                  Math.min(other.get(name).length(), at + 60)))
              .isNegative();
        });
  }
}
