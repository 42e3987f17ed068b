package org.windkz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;

/** The one table of cases that every host is held to. cases.tsv describes its columns and tags. */
public final class Cases {
  private static final Value ANY_TEXT = Value.of("*");

  /** One call, with what it must give: a number, text, an error or a grid. */
  public record Case(
      String function, String argumentText, Value expected, double tolerance, Set<String> tags) {
    /** The arguments; an omitted one is blank. */
    public List<Value> arguments() {
      return Literals.list(argumentText);
    }

    /** The call as Excel text, without its "=". */
    public String formula() {
      return function + "(" + argumentText + ")";
    }

    /** The expected error, if the whole result is one. */
    public Optional<ErrorCode> error() {
      return expected instanceof Value.Failure failure
          ? Optional.of(failure.code())
          : Optional.empty();
    }

    /** Whether the case carries a tag. */
    public boolean has(String tag) {
      return tags.contains(tag);
    }

    /** Fails unless a host's result is the expected one. Errors are compared by code. */
    public void check(Value actual) {
      assertThat(matches(expected, actual))
          .withFailMessage(
              () -> formula() + " gave " + actual.plain() + " instead of " + expected.plain())
          .isTrue();
    }

    private boolean matches(Value wanted, Value actual) {
      if (wanted instanceof Value.Grid grid) {
        return actual instanceof Value.Grid other
            && other.rows() == grid.rows()
            && other.columns() == grid.columns()
            && IntStream.range(0, cells(grid).size())
                .allMatch(i -> matches(cells(grid).get(i), cells(other).get(i)));
      }
      if (wanted instanceof Value.Num number) {
        return actual instanceof Value.Num other
            && Math.abs(other.value() - number.value()) <= tolerance;
      }
      if (wanted instanceof Value.Failure failure) {
        return actual instanceof Value.Failure other && other.code() == failure.code();
      }
      return wanted.equals(ANY_TEXT) ? actual instanceof Value.Text : wanted.equals(actual);
    }

    @Override
    public String toString() {
      return formula();
    }
  }

  private Cases() {}

  /** Every case, for {@code @MethodSource("org.windkz.Cases#all")}. */
  public static List<Case> all() {
    try (InputStream in = requireNonNull(Cases.class.getResourceAsStream("cases.tsv"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(Cases::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A grid's cells row by row, or a single value alone. */
  public static List<Value> cells(Value value) {
    return value instanceof Value.Grid grid
        ? IntStream.range(0, grid.rows()).mapToObj(grid::row).flatMap(List::stream).toList()
        : List.of(value);
  }

  private static Case parse(String line) {
    String[] fields = line.split("\t", -1);
    return new Case(
        fields[0],
        fields[1],
        Literals.value(fields[2]),
        Double.parseDouble(fields[3]),
        fields[4].equals("-") ? Set.of() : Set.of(fields[4].split(" ", -1)));
  }
}
