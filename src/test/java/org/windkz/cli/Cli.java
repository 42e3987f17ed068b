package org.windkz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What a run of the command in this process gave. Lines end in \n on every system. */
public record Cli(int exit, String out, String err) {
  /** Runs windkz with nothing on standard input. */
  public static Cli run(String... arguments) {
    return runWithInput("", arguments);
  }

  /** Runs windkz with text on standard input. */
  public static Cli runWithInput(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            arguments,
            new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                false));
    return new Cli(
        exit, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
  }
}
