package org.windkz.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The table that a command reads.
 *
 * @param isHeader whether a row that names these fields is the table's header
 * @param needs the columns that it must have, in words, for the message when no row is
 */
public record Layout(List<Field> fields, Predicate<Set<Field>> isHeader, String needs) {}
