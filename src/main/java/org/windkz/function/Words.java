package org.windkz.function;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A fixed choice of words, each with its spellings. Case and spaces do not matter. */
public final class Words<T> {
  private static final int LONGEST_QUOTED = 60;

  private final String expected;
  private final Map<String, T> meanings = new LinkedHashMap<>();

  /** An empty choice, described for messages, such as {@code "ft" or "m"}. */
  public Words(String expected) {
    this.expected = expected;
  }

  /** Adds the spellings of one meaning. For use while the choice is being set up. */
  public Words<T> with(T meaning, String... spellings) {
    for (String spelling : spellings) {
      meanings.put(key(spelling), meaning);
    }
    return this;
  }

  /** Every spelling, in the form of {@link #key}, with its meaning. */
  public Map<String, T> spellings() {
    return Collections.unmodifiableMap(meanings);
  }

  /** The meaning of a cell's text, if it has one. */
  public Optional<T> find(Value value) {
    if (value instanceof Value.Text text) {
      T exact = meanings.get(text.value());
      return Optional.ofNullable(exact != null ? exact : meanings.get(key(text.value())));
    }
    return Optional.empty();
  }

  /** The meaning of a cell's text, or a refusal that lists the choices. */
  public T read(String name, Value value) {
    return find(value).orElseThrow(() -> Refusal.of(name, value, expected));
  }

  /** Text in lower case, without spaces or underscores, and with every dash as a hyphen. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isSpace(c) && c != '_') {
        key.append(
            Character.getType(c) == Character.DASH_PUNCTUATION ? '-' : Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** Text without the spaces around it, non-breaking and zero-width ones included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Text cut short and on one line, to be quoted in a message. */
  public static String brief(String text) {
    String cut = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    char[] signs = cut.toCharArray();
    for (int i = 0; i < signs.length; i++) {
      if (Character.isISOControl(signs[i]) || signs[i] == '\u2028' || signs[i] == '\u2029') {
        signs[i] = ' ';
      }
    }
    return new String(signs);
  }

  private static boolean isSpace(char c) {
    if (c > ' ' && c <= '~') {
      return false;
    }
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }
}
