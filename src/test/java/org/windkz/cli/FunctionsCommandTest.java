package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.windkz.function.Catalogue;

class FunctionsCommandTest {
  @Test
  void listsEveryFunction() {
    Cli run = Cli.run("functions");
    assertThat(run.exit()).isZero();
    Catalogue.all()
        .forEach(function -> assertThat(run.out()).contains(function.signature(), function.help()));
  }

  @Test
  void givesOneFunctionsHelpWithItsExampleWorked() {
    Cli run = Cli.run("functions", "z0_lettau");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .startsWith("Z0_LETTAU(height, frontal_area, ground_area)\n")
        .contains("Ground area per obstruction")
        .endsWith("Example: =Z0_LETTAU(20, 1000, 10000)\n1\n");
  }

  @Test
  void listsTheChoicesForAnUnknownName() {
    Cli run = Cli.run("functions", "KZZ");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("\"KZZ\" is not a windkz function", "KZ_MULTI").hasLineCount(1);
  }
}
