package org.windkz.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.windkz.file.FileProblem;
import org.windkz.function.Value;
import org.windkz.table.sheet.RowSink;
import org.windkz.table.sheet.SheetRow;

/**
 * Reads a table from delimited text. The delimiter is the one under which the header reads best.
 */
final class TextTables {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int LONGEST_LINE = 1 << 20;

  private TextTables() {}

  static Optional<UserTable> read(String source, byte[] bytes, Layout layout, ReadOptions options) {
    Decoding decoding = Decoding.of(source, bytes, options.encoding());
    requireShortLines(source, decoding.text());
    char best = 0;
    int mostKnown = 0;
    boolean triedOneColumn = false;
    for (char delimiter : DELIMITERS) {
      // Every delimiter that the text lacks gives the same single column.
      if (decoding.text().indexOf(delimiter) < 0) {
        if (triedOneColumn) {
          continue;
        }
        triedOneColumn = true;
      }
      TableBuilder trial =
          new TableBuilder(source, layout, new NumberStyle(delimiter, options.decimalMark()));
      feed(source, decoding.text(), delimiter, trial, true);
      if (trial.known() > mostKnown) {
        mostKnown = trial.known();
        best = delimiter;
      }
    }
    if (mostKnown == 0) {
      return Optional.empty();
    }
    TableBuilder builder =
        new TableBuilder(source, layout, new NumberStyle(best, options.decimalMark()));
    feed(source, decoding.text(), best, builder, false);
    UserTable table = builder.table();
    if (decoding.guessed()) {
      table.warn(
          "the text is not Unicode, so it was read as "
              + Decoding.WINDOWS.name()
              + "; if names look wrong, give --encoding");
    }
    return Optional.of(table);
  }

  private static void requireShortLines(String source, String text) {
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      length = text.charAt(i) == '\n' || text.charAt(i) == '\r' ? 0 : length + 1;
      if (length > LONGEST_LINE) {
        throw new FileProblem(
            source, "has a line of more than the limit of " + LONGEST_LINE + " characters");
      }
    }
  }

  private static void feed(
      String source, String text, char delimiter, TableBuilder builder, boolean headerOnly) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .setTrailingData(true)
            .get();
    int number = 0;
    boolean exact = false;
    List<Value> cells = List.of();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        number++;
        if (record.size() > RowSink.COLUMNS) {
          throw new FileProblem(
              source + ", row " + number,
              "has more than the limit of " + RowSink.COLUMNS + " columns");
        }
        int width = builder.width();
        cells = cells(record, cells);
        boolean more =
            builder.add(
                new SheetRow(
                    number,
                    cells,
                    Map.of(),
                    false,
                    width == 0 || record.size() <= width
                        ? ""
                        : fault(record, width, exact, delimiter)));
        exact |= record.size() == width;
        if (!more || (headerOnly && builder.known() > 0)) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      if (!headerOnly) {
        throw new FileProblem(
            source + ", row " + (number + 1), "a quotation mark opens here and is never closed");
      }
    }
  }

  /** A cell that repeats the one above is that same value, which spares a long table's memory. */
  private static List<Value> cells(CSVRecord record, List<Value> above) {
    List<Value> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      int column = cells.size();
      boolean same = column < above.size() && above.get(column).plain().equals(cell);
      cells.add(same ? above.get(column) : Value.of(cell));
    }
    return cells;
  }

  /** An unquoted 1,500 makes a row too wide, and would otherwise be read as 1. */
  private static String fault(CSVRecord record, int width, boolean othersFit, char delimiter) {
    boolean spills = record.stream().skip(width).anyMatch(cell -> !cell.isBlank());
    boolean splitNumber =
        delimiter == ','
            && IntStream.range(1, record.size())
                .anyMatch(
                    i ->
                        record.get(i - 1).matches("\\d+")
                            && record.get(i).matches(othersFit ? "\\d+.*" : "\\d{3}\\D*"));
    return spills || splitNumber
        ? "has "
            + record.size()
            + " cells, but the header has "
            + width
            + "; put quotes around a value that holds the separator"
        : "";
  }
}
