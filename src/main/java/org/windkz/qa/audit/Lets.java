package org.windkz.qa.audit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;

/** Writes LET out in full, as POI cannot read it. */
final class Lets {
  private static final String LET = "_xlfn.LET(";
  private static final String VARIABLE = "_xlpm.";

  /** Each variable can double the length. This is Excel's limit on a formula, four times over. */
  private static final int LONGEST = 32_768;

  private Lets() {}

  /** The formula with each variable replaced by its value; empty if it has no LET that can be. */
  static Optional<String> expand(String formula) {
    if (!formula.contains(LET) || formula.length() > LONGEST) {
      return Optional.empty();
    }
    List<String> tokens = FormulaText.tokens(formula);
    // The last LET holds no other, so no name in it can hide one of its own.
    for (int at = tokens.lastIndexOf(LET); at >= 0; at = tokens.lastIndexOf(LET)) {
      int end = FormulaText.closing(tokens, at);
      Optional<String> body = end < 0 ? Optional.empty() : body(FormulaText.inside(tokens, at));
      if (body.isEmpty()) {
        return Optional.empty();
      }
      tokens =
          FormulaText.tokens(
              String.join("", tokens.subList(0, at))
                  + bracketed(body.get())
                  + String.join("", tokens.subList(end + 1, tokens.size())));
    }
    String expanded = String.join("", tokens);
    return expanded.contains(VARIABLE) ? Optional.empty() : Optional.of(expanded);
  }

  private static Optional<String> body(List<String> arguments) {
    if (arguments.size() % 2 == 0) {
      return Optional.empty();
    }
    String body = arguments.get(arguments.size() - 1);
    for (int i = arguments.size() - 3; i >= 0; i -= 2) {
      String name = arguments.get(i);
      String value = bracketed(arguments.get(i + 1));
      List<String> tokens = FormulaText.tokens(body);
      long uses = tokens.stream().filter(name::equalsIgnoreCase).count();
      if (!name.startsWith(VARIABLE) || body.length() + uses * value.length() > LONGEST) {
        return Optional.empty();
      }
      body =
          tokens.stream()
              .map(token -> token.equalsIgnoreCase(name) ? value : token)
              .collect(joining());
    }
    return Optional.of(body);
  }

  private static String bracketed(String formula) {
    return "(" + formula + ")";
  }
}
