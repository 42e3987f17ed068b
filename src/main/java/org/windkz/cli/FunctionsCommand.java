package org.windkz.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Catalogue;
import org.windkz.function.Parameter;
import org.windkz.function.Refusal;
import org.windkz.function.Value;
import org.windkz.function.WorksheetFunction;
import org.windkz.host.poi.FormulaCalculator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code windkz functions}. */
@Command(
    name = "functions",
    description = "Lists the worksheet functions, or gives the help of one.")
final class FunctionsCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A function, such as KZ_TRANSITION.")
  private @Nullable String name;

  @Override
  int run(Terminal terminal) {
    PrintWriter out = terminal.out();
    if (name == null) {
      for (WorksheetFunction function : Catalogue.all()) {
        out.println(function.signature());
        out.println("    " + function.help());
      }
      return Main.FINE;
    }
    String names = Catalogue.all().stream().map(WorksheetFunction::name).collect(joining(", "));
    String unknown = Value.of(name).quoted() + " is not a windkz function; they are " + names;
    WorksheetFunction function = Catalogue.find(name).orElseThrow(() -> new Refusal(unknown));
    out.println(function.signature());
    out.println(function.help() + ".");
    out.println();
    for (Parameter<?> parameter : function.parameters()) {
      out.println(String.format(Locale.ROOT, "  %-13s %s", parameter.name(), parameter.help()));
    }
    out.println();
    out.println("Example: =" + function.example());
    out.println(new FormulaCalculator().evaluate(function.example()).value().plain());
    return Main.FINE;
  }
}
