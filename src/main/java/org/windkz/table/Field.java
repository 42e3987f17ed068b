package org.windkz.table;

import java.util.List;

/**
 * A column that a command looks for.
 *
 * @param names its usual heading, then its synonyms; case, spaces and punctuation do not matter
 */
public record Field(Kind kind, List<String> names) {
  /** What the column holds, which decides how a number written as text is read. */
  public enum Kind {
    /** Kept as it is written. */
    TEXT,
    /** A number that is seldom in the thousands, or a word. */
    NUMBER,
    /** A length, whose unit may be in the heading, or a word. */
    LENGTH
  }

  public static Field of(Kind kind, String... names) {
    return new Field(kind, List.of(names));
  }

  /** The usual heading. */
  public String name() {
    return names.get(0);
  }
}
