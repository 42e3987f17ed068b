package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.windkz.function.Version;

class MainTest {
  @Test
  void printsItsVersion() {
    assertThat(Cli.run("--version")).isEqualTo(new Cli(0, Version.TEXT + "\n", ""));
  }

  @Test
  void printsHelpWhenAsked() {
    Cli run = Cli.run("eval", "--help");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).startsWith("Usage: windkz eval");
  }

  @Test
  void noCommandIsBadUsage() {
    Cli run = Cli.run();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("Usage: windkz");
  }

  @Test
  void anUnknownCommandIsBadUsage() {
    Cli run = Cli.run("evaluate");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("evaluate", "windkz --help").hasLineCount(1);
  }
}
