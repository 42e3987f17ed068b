package org.windkz.qa.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes a stored formula apart as text, which also works where POI cannot parse it. */
final class FormulaText {
  /** Quoted text, a quoted sheet name, a number, a word with its bracket, or one character. */
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\"[^\"]*+\"|'[^']*+'|[\\d.]++[Ee][+-]\\d++|[\\p{L}\\w.\\\\]++\\(?|.");

  private FormulaText() {}

  static List<String> tokens(String formula) {
    return TOKEN.matcher(formula).results().map(MatchResult::group).toList();
  }

  /** The parts between those of the given characters that no bracket or quotation encloses. */
  static List<String> split(String formula, String separators) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    int depth = 0;
    for (String token : tokens(formula)) {
      depth += nesting(token);
      if (depth == 0 && token.length() == 1 && separators.contains(token)) {
        parts.add(part.toString().strip());
        part.setLength(0);
      } else {
        part.append(token);
      }
    }
    parts.add(part.toString().strip());
    return parts;
  }

  /** The arguments, if the formula is one call of the function; with no name, one bracket. */
  static Optional<List<String>> arguments(String formula, String function) {
    List<String> tokens = tokens(formula);
    return !tokens.isEmpty()
            && tokens.get(0).equalsIgnoreCase(function + "(")
            && closing(tokens, 0) == tokens.size() - 1
        ? Optional.of(inside(tokens, 0))
        : Optional.empty();
  }

  /** The arguments in the bracket that one token opens, which must be closed. */
  static List<String> inside(List<String> tokens, int opening) {
    return split(String.join("", tokens.subList(opening + 1, closing(tokens, opening))), ",");
  }

  /** Where the bracket that one token opens is closed; -1 if it never is. */
  static int closing(List<String> tokens, int opening) {
    int depth = 0;
    for (int i = opening; i < tokens.size(); i++) {
      depth += nesting(tokens.get(i));
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static int nesting(String token) {
    return switch (token.charAt(token.length() - 1)) {
      case '(', '{', '[' -> 1;
      case ')', '}', ']' -> -1;
      default -> 0;
    };
  }
}
