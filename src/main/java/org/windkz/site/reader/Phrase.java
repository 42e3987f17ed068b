package org.windkz.site.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to say one thing in a terrain table, as words.txt lists them. */
final class Phrase {
  private static final Pattern REFERENCE = Pattern.compile("(?<!\\\\p)\\{([a-z][a-z0 ]+)}");
  private static final Map<String, List<String>> LISTS = load();
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  private final String name;

  private Phrase(String name) {
    this.name = name;
  }

  static Phrase of(String name) {
    return new Phrase(name);
  }

  static List<String> entries(String name) {
    return requireNonNull(LISTS.get(name), name);
  }

  /** A pattern in which each {name} stands for any entry of that list. */
  static Pattern pattern(String template) {
    return PATTERNS.computeIfAbsent(
        template, key -> Pattern.compile(expand(key), Pattern.CASE_INSENSITIVE | Pattern.DOTALL));
  }

  /** Whether a text is this and nothing else. */
  boolean is(String text) {
    return pattern("{" + name + "}").matcher(text).matches();
  }

  /** Finds it as whole words. */
  Matcher in(String text) {
    return pattern("\\b{" + name + "}\\b").matcher(text);
  }

  private static String expand(String template) {
    return REFERENCE
        .matcher(template)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    "(?:" + expand(String.join("|", entries(name.group(1)))) + ")"));
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> lists = new HashMap<>();
    try (InputStream in = requireNonNull(Phrase.class.getResourceAsStream("words.txt"))) {
      List<String> list = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith("[") && line.matches("\\[[a-z0 ]+]")) {
          list = new ArrayList<>();
          lists.put(line.substring(1, line.length() - 1), list);
        } else if (!line.isBlank() && !line.startsWith("#")) {
          list.addAll(List.of(line.split(" \\| ", -1)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lists;
  }
}
