package org.windkz.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The table that a command reads. */
public final class Layout {
  private final List<Field> fields;
  private final Map<String, Field> byHeading = new HashMap<>();
  private final Predicate<Set<Field>> isHeader;
  private final String needs;

  /**
   * Describes a table.
   *
   * @param isHeader whether a row that names these fields is the table's header
   * @param needs the columns that it must have, in words, for the message when no row is
   */
  public Layout(List<Field> fields, Predicate<Set<Field>> isHeader, String needs) {
    this.fields = List.copyOf(fields);
    this.isHeader = isHeader;
    this.needs = needs;
    fields.forEach(
        field ->
            field.names().stream()
                .flatMap(name -> Heading.keys(name).stream())
                .forEach(key -> byHeading.putIfAbsent(key, field)));
  }

  public List<Field> fields() {
    return fields;
  }

  /** The field that a heading's text names. */
  Optional<Field> field(String heading) {
    return Heading.readings(heading).stream()
        .map(byHeading::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  boolean isHeader(Set<Field> found) {
    return isHeader.test(found);
  }

  String needs() {
    return needs;
  }
}
