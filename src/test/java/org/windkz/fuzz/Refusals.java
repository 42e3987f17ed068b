package org.windkz.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.windkz.file.FileProblem;
import org.windkz.function.Refusal;
import org.windkz.table.CellProblem;
import org.windkz.wind.OutOfRangeException;

/** The only ways in which a parser may turn its input down. */
final class Refusals {
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private Refusals() {}

  /** The result, or empty after a refusal of one line. Any other exception is a finding. */
  static <T> Optional<T> attempt(Supplier<T> parser) {
    try {
      return Optional.of(parser.get());
    } catch (Refusal | OutOfRangeException | FileProblem | CellProblem e) {
      requireOneLine(e.getMessage());
      return Optional.empty();
    }
  }

  static void requireOneLine(String message) {
    assertThat(message).isNotBlank().doesNotContainPattern(LINE_BREAK);
  }
}
