package org.windkz.function;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.windkz.host.poi.FormulaCalculator;
import org.windkz.wind.Numbers;

/** Writes docs/functions.md from the catalogue, and fails when the file is stale. */
class FunctionReferenceTest {
  private static final Path PAGE = Path.of("docs", "functions.md");

  @Test
  void theReferenceIsCurrent() throws IOException {
    String page = page();
    if (Boolean.getBoolean("windkz.update")) {
      Files.writeString(PAGE, page);
    }
    assertThat(PAGE)
        .as("stale; run mvn test -Dwindkz.update=true")
        .content(UTF_8)
        .isEqualToNormalizingNewlines(page);
  }

  private static String page() throws IOException {
    StringBuilder page =
        new StringBuilder(
"""
<!-- Generated from the catalogue by: mvn test -Dwindkz.update=true -->
# Worksheet functions

| Function | Gives |
|---|---|
""");
    for (WorksheetFunction function : Catalogue.all()) {
      page.append(
          row(
              "[`" + function.name() + "`](#" + function.name().toLowerCase(Locale.ROOT) + ")",
              function.help()));
    }
    try (InputStream rules = FunctionReferenceTest.class.getResourceAsStream("argument-rules.md")) {
      page.append('\n').append(new String(rules.readAllBytes(), UTF_8).replace("\r", ""));
    }
    Catalogue.all().forEach(function -> page.append(section(function)));
    return page.toString();
  }

  private static String section(WorksheetFunction function) {
    StringBuilder text =
        new StringBuilder(
            "\n## "
                + function.name()
                + "\n\n`"
                + function.signature()
                + "`\n\n"
                + function.help()
                + ".\n\n");
    if (!function.parameters().isEmpty()) {
      text.append("| Argument | Meaning |\n|---|---|\n");
      function.parameters().forEach(each -> text.append(row("`" + each.name() + "`", each.help())));
      text.append('\n');
    }
    FormulaCalculator.Result example = new FormulaCalculator().evaluate(function.example());
    assertThat(example.failed()).as(function.example()).isFalse();
    text.append("`=").append(function.example()).append("` gives");
    if (!(example.value() instanceof Value.Grid grid)) {
      return text + " " + shown(example.value()) + ".\n";
    }
    text.append(":\n\n");
    for (int i = 0; i < grid.rows(); i++) {
      text.append(
          row(grid.row(i).stream().map(FunctionReferenceTest::shown).toArray(String[]::new)));
      text.append(i == 0 ? "|---".repeat(grid.columns()) + "|\n" : "");
    }
    return text.toString();
  }

  private static String shown(Value value) {
    return value instanceof Value.Num number ? Numbers.show(number.value()) : value.plain();
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
