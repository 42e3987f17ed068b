package org.windkz.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.windkz.function.Value;
import org.windkz.function.Words;

/** Prints machine-readable rows that are also safe to open in a spreadsheet. */
public final class CsvOutput {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private CsvOutput() {}

  /** Prints a row. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
  public static void print(Appendable out, List<Value> cells) throws IOException {
    FORMAT.printRecord(out, cells.stream().map(CsvOutput::field).toArray());
  }

  /** Prints a row of headings. */
  public static void headings(Appendable out, String... names) throws IOException {
    print(out, Arrays.stream(names).map(Value::of).toList());
  }

  private static String field(Value cell) {
    String text = cell.plain();
    String start = Words.trim(text);
    return cell instanceof Value.Text && !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0
        ? "'" + text
        : text;
  }
}
