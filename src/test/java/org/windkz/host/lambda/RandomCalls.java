package org.windkz.host.lambda;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.windkz.Cases;
import org.windkz.function.Catalogue;
import org.windkz.function.Editions;
import org.windkz.function.Vocabulary;
import org.windkz.function.Words;
import org.windkz.function.WorksheetFunction;

/** Seeded arguments for any function of the LAMBDA edition, chosen by the parameters' names. */
final class RandomCalls {
  private static final List<String> BAD =
      List.of(
          "", "\"\"", "\" \"", "\"x\"", "\"*\"", "\"_\"", "\"A\"", "TRUE", "-1", "0", "5000",
          "#N/A", "#DIV/0!");

  private final Random random;
  private final double badShare;

  /** A source that spoils about the given share of the arguments. */
  RandomCalls(long seed, double badShare) {
    this.random = new Random(seed);
    this.badShare = badShare;
  }

  /** As many cases of each function. */
  List<Cases.Case> ofEachFunction(int count) {
    return Catalogue.all().stream()
        .filter(function -> Lambdas.has(function.name()))
        .flatMap(function -> IntStream.range(0, count).mapToObj(i -> call(function)))
        .toList();
  }

  private Cases.Case call(WorksheetFunction function) {
    return LambdaCalls.likeTheCatalogue(
        function.name(),
        function.parameters().stream()
            .map(parameter -> random.nextDouble() < badShare ? pick(BAD) : good(parameter))
            .collect(joining(",")));
  }

  private String good(org.windkz.function.Parameter<?> parameter) {
    if (parameter.optional() && random.nextInt(4) == 0) {
      return "";
    }
    return switch (parameter.name()) {
      case "z" -> between(1, 1000);
      case "z0" -> between(0.00004, 5);
      case "terrain", "upwind", "downwind" -> ground();
      case "x" -> between(0.0005, 200);
      case "height", "frontal_area", "ground_area" -> between(1, 10_000);
      case "H", "Lh", "elevation" -> between(10, 600);
      case "Kz" -> between(0.5, 2.4);
      case "V" -> between(30, 200);
      case "Kd", "Ke", "I" -> random.nextInt(3) == 0 ? between(0.8, 1) : "1";
      case "Kzt" -> between(1, 3);
      case "shape" -> word(Vocabulary.SHAPES);
      case "units" -> word(Vocabulary.UNITS);
      case "method" -> word(Vocabulary.METHODS);
      case "procedure" -> word(Vocabulary.PROCEDURES);
      case "exposure" -> pick(List.of("\"B\"", "\"exposure c\"", "\"Exp. D\""));
      case "edition" -> parameter.optional() ? word(Vocabulary.AASHTO) : word(Editions.NAMES);
      case "fetch" -> fetch(1 + random.nextInt(9));
      default -> throw new AssertionError("add random values for " + parameter.name());
    };
  }

  /** Strips listed from either end, with some equal neighbours and some empty rows. */
  String fetch(int strips) {
    String ground = ground();
    List<String> rows =
        new ArrayList<>(
            List.of(ground + "," + (random.nextBoolean() ? "\"\"" : word(Vocabulary.UNBOUNDED))));
    for (int i = 1; i < strips; i++) {
      ground = random.nextInt(5) == 0 ? ground : ground();
      rows.add(spoil(ground) + "," + spoil(between(0.001, 10)));
      if (random.nextInt(10) == 0) {
        rows.add("\"\",\"\"");
      }
    }
    if (random.nextBoolean()) {
      Collections.reverse(rows);
    }
    return "{" + String.join(";", rows) + "}";
  }

  private String spoil(String cell) {
    return random.nextDouble() < badShare / 2 ? pick(BAD.subList(1, BAD.size())) : cell;
  }

  private String ground() {
    return switch (random.nextInt(5)) {
      case 0 -> word(Vocabulary.LETTERS);
      case 1 -> word(Vocabulary.DAVENPORT);
      default -> between(0.00004, 5);
    };
  }

  private String between(double least, double most) {
    return String.format(Locale.ROOT, "%.7f", least * Math.pow(most / least, random.nextDouble()));
  }

  private String word(Words<?> words) {
    String word = pick(List.copyOf(words.spellings().keySet()));
    return '"'
        + (random.nextBoolean() ? word : " " + word.toUpperCase(Locale.ROOT) + "\u00A0")
        + '"';
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
