package org.windkz;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.windkz.host.poi.FormulaCalculator;

/** Runs the examples in the README and docs/, and follows their links. */
class DocsIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w+)\\n(.*?)^ *```");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<String> blocks(String... languages) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      BLOCK
          .matcher(Files.readString(page))
          .results()
          .filter(block -> List.of(languages).contains(block.group(1)))
          .forEach(block -> blocks.add(block.group(2)));
    }
    return blocks;
  }

  static Stream<String> commands() throws IOException {
    Stream<String> shown =
        blocks("console").stream()
            .flatMap(block -> Arrays.stream(block.split("(?m)^\\$ ", -1)).skip(1));
    return Stream.concat(
            shown,
            blocks("sh").stream()
                .flatMap(String::lines)
                .map(line -> line.replaceFirst(" +#.*", "").strip() + "\n...\n"))
        .filter(example -> example.startsWith("./windkz "))
        .distinct();
  }

  /** A line "..." stands for any lines. */
  @ParameterizedTest
  @MethodSource("commands")
  void aCommandPrintsWhatTheDocsShow(String example, @TempDir Path folder) throws Exception {
    try (Stream<Path> templates = Files.walk(Path.of("templates"))) {
      for (Path file : templates.toList()) {
        Files.copy(file, folder.resolve(file));
      }
    }
    String[] words =
        WORD.matcher(example.lines().findFirst().orElseThrow())
            .results()
            .skip(1)
            .map(
                word ->
                    Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
            .toArray(String[]::new);
    Program run = Program.windkz(folder, List.of("-XX:TieredStopAtLevel=1"), words);
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    assertThat(run.out().replace("\r", ""))
        .matches(
            example
                .lines()
                .skip(1)
                .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\n")
                .collect(joining()));
  }

  @Test
  void theReadmesFormulasGiveTheirNumbers() throws IOException {
    List<MatchResult> shown =
        Pattern.compile("(?m)^    (=.*\\)) +([\\d.]+) ")
            .matcher(Files.readString(Path.of("README.md")))
            .results()
            .toList();
    assertThat(shown)
        .isNotEmpty()
        .allSatisfy(
            each ->
                assertThat(
                        Double.parseDouble(
                            new FormulaCalculator().evaluate(each.group(1)).value().plain()))
                    .isCloseTo(Double.parseDouble(each.group(2)), within(5e-4)));
  }

  @Test
  void theJavaExampleGivesItsNumber() throws IOException {
    try (JShell shell = JShell.create()) {
      shell.addToClasspath("target/windkz.jar");
      shell.eval("import org.windkz.wind.*;");
      List<SnippetEvent> events =
          blocks("java").get(0).lines().flatMap(line -> shell.eval(line).stream()).toList();
      assertThat(Double.parseDouble(events.get(events.size() - 1).value()))
          .isCloseTo(0.96997, within(5e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(Path page) throws IOException {
    assertThat(
            Pattern.compile("]\\(([^)#:]+)[)#]")
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }
}
