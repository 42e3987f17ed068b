package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  @ParameterizedTest
  @CsvSource({"true,10000,true", "false,10000,false", "true,10,false"})
  void onlyLongWorkOnATerminalShowsABar(boolean interactive, int steps, boolean shown) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    try (Progress progress =
        new Progress(
            new Terminal(
                InputStream.nullInputStream(),
                new PrintWriter(out),
                new PrintWriter(err),
                interactive),
            "Writing",
            steps)) {
      IntStream.range(0, steps).forEach(i -> progress.step());
    }
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).matches(shown ? "(?s).*Writing 100%.*" : "");
  }
}
