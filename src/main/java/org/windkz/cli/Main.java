package org.windkz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.windkz.file.FileProblem;
import org.windkz.function.Refusal;
import org.windkz.function.Version;
import org.windkz.wind.OutOfRangeException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code windkz} command. */
@Command(
    name = "windkz",
    description = "The wind exposure coefficient Kz: worksheet functions, calc sheets and checks.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Versions.class,
    footer = {
      "",
      "Exit codes: 0 fine, 1 findings or a formula error, 2 bad usage or unreadable input."
    })
public final class Main {
  static final int FINE = 0;
  static final int FINDINGS = 1;
  static final int UNUSABLE = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          EvalCommand.class,
          FunctionsCommand.class,
          BooksCommand.OfExamples.class,
          BooksCommand.OfTemplates.class,
          SiteCommand.class,
          CheckCommand.class,
          AuditCommand.class);

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    // POI logs through Log4j, which complains on standard output when it has no provider.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    System.setProperty("java.awt.headless", "true");
    // An interrupted run would otherwise leave its streamed rows in the temporary folder.
    System.setProperty("poi.delete.tmp.files.on.exit", "true");
    WarmUp.start(List.of(arguments));
    boolean interactive = isTerminal();
    Charset out =
        List.of(arguments).contains("--csv")
            ? UTF_8
            : Screen.charset("stdout", System.getProperties(), interactive);
    Charset err = Screen.charset("stderr", System.getProperties(), interactive);
    System.exit(
        run(
            arguments,
            new Terminal(
                System.in,
                writer(FileDescriptor.out, out),
                writer(FileDescriptor.err, err),
                interactive)));
  }

  /**
   * Some Java versions have a console even when the output is redirected, and say so themselves.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  private static PrintWriter writer(FileDescriptor descriptor, Charset charset) {
    FileOutputStream stream = new FileOutputStream(descriptor);
    return new PrintWriter(
        new BufferedWriter(
            charset.equals(UTF_8)
                ? new OutputStreamWriter(stream, UTF_8)
                : new Screen(stream, charset)));
  }

  static int run(String[] arguments, Terminal terminal) {
    try {
      int code =
          isPlainEval(arguments)
              ? eval(arguments, terminal)
              : commandLine(arguments, terminal).execute(arguments);
      return terminal.out().checkError()
          ? refuse(terminal, "cannot write to standard output")
          : code;
    } catch (OutOfMemoryError e) {
      return refuse(
          terminal, "out of memory; give Java more, for example with JDK_JAVA_OPTIONS=-Xmx4g");
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  /**
   * With no option to parse, eval skips picocli, which takes longer to start than the formula to
   * evaluate.
   */
  private static boolean isPlainEval(String[] arguments) {
    return arguments.length > 0
        && arguments[0].equals("eval")
        && Arrays.stream(arguments).noneMatch(each -> each.startsWith("-"));
  }

  private static int eval(String[] arguments, Terminal terminal) {
    try {
      return EvalCommand.evaluate(List.of(arguments).subList(1, arguments.length), terminal);
    } catch (IOException e) {
      return refuse(terminal, "cannot read standard input: " + e.getMessage());
    }
  }

  /** Picocli is slow to read a command's options, so it gets only the command that is named. */
  private static List<Class<?>> commands(String[] arguments) {
    for (Class<?> each : COMMANDS) {
      if (arguments.length > 0 && each.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(each);
      }
    }
    return COMMANDS;
  }

  private static CommandLine commandLine(String[] arguments, Terminal terminal) {
    CommandLine.IFactory factory =
        new CommandLine.IFactory() {
          @Override
          public <K> K create(Class<K> type) throws Exception {
            K made = CommandLine.defaultFactory().create(type);
            if (made instanceof Subcommand command) {
              command.attach(terminal);
            }
            return made;
          }
        };
    CommandLine windkz = new CommandLine(new Main(), factory);
    commands(arguments).forEach(each -> windkz.addSubcommand(new CommandLine(each, factory)));
    return windkz
        .setOut(terminal.out())
        .setErr(terminal.err())
        // An older Windows console would print the codes for colour.
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, given) -> {
              if (given.length == 0) {
                e.getCommandLine().usage(terminal.err());
                return UNUSABLE;
              }
              return refuse(
                  terminal,
                  e.getMessage()
                      + " (see `"
                      + e.getCommandLine().getCommandSpec().qualifiedName()
                      + " --help`)");
            })
        .setExecutionExceptionHandler(
            (e, line, parsed) -> {
              boolean expected =
                  e instanceof FileProblem
                      || e instanceof Refusal
                      || e instanceof OutOfRangeException;
              return refuse(
                  terminal,
                  expected
                      ? String.valueOf(e.getMessage())
                      : "a fault in windkz itself, please report it: " + e);
            });
  }

  private static int refuse(Terminal terminal, String reason) {
    terminal.warn(reason);
    return UNUSABLE;
  }

  static final class Versions implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Version.TEXT};
    }
  }
}
