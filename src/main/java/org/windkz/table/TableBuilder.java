package org.windkz.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.windkz.file.FileProblem;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.table.sheet.RowSink;
import org.windkz.table.sheet.SheetRow;

/**
 * Takes a sheet's or a text file's rows in order, finds the header among them, and keeps what is
 * under it.
 */
final class TableBuilder implements RowSink {
  private final String source;
  private final Layout layout;
  private final NumberStyle style;
  private final Header header;
  private final List<SheetRow> body = new ArrayList<>();
  private final List<CellRangeAddress> merged = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();
  private int width;
  private int rows;
  private long cells;
  private long characters;

  TableBuilder(String source, Layout layout, NumberStyle style) {
    this.source = source;
    this.layout = layout;
    this.style = style;
    this.header = new Header(layout);
  }

  @Override
  public boolean add(SheetRow whole) {
    SheetRow row = trimmed(whole);
    if (row.cells().isEmpty()) {
      return true;
    }
    cells += row.cells().size();
    for (Value cell : row.cells()) {
      characters += cell instanceof Value.Text text ? text.value().length() : 0;
    }
    if (width > 0) {
      require(++rows, Limits.ROWS, "rows");
      require(cells, Limits.CELLS, "cells");
      require(characters, Limits.CHARACTERS, "characters");
    }
    if (body.isEmpty() && header.take(row)) {
      width = header.known() > 0 ? Math.max(width, whole.cells().size()) : 0;
    } else if (!header.isRepeatedBy(row)) {
      body.add(row);
    }
    return header.above().size() < Limits.ROWS_ABOVE_HEADER;
  }

  @Override
  public void merge(CellRangeAddress range) {
    merged.add(range);
  }

  @Override
  public void hideColumns(int first, int last) {
    hiddenColumns.set(first, Math.min(last + 1, COLUMNS));
  }

  /** How many known columns the header has; 0 until one is found. */
  int known() {
    return header.known();
  }

  /** How many cells the header has, empty ones included; 0 until one is found. */
  int width() {
    return width;
  }

  /** The table, once a header has been found and every row added. */
  UserTable table() {
    UserTable table = new UserTable(source, header, style);
    table.fill(body, merged, layout);
    Oddities.of(table, hiddenColumns).forEach(table::warn);
    return table;
  }

  private void require(long count, int limit, String what) {
    if (count > limit) {
      throw new FileProblem(source, "has more than the limit of " + limit + " " + what);
    }
  }

  /** Without spaces around its text, or empty cells at its end. */
  private static SheetRow trimmed(SheetRow row) {
    int end = row.cells().size();
    while (end > 0 && row.at(end - 1).isBlank()) {
      end--;
    }
    List<Value> cells = new ArrayList<>(end);
    for (int column = 0; column < end; column++) {
      cells.add(trimmed(row.at(column)));
    }
    return new SheetRow(row.number(), cells, row.formats(), row.hidden(), row.fault());
  }

  private static Value trimmed(Value cell) {
    if (cell instanceof Value.Text text) {
      String bare = Words.trim(text.value());
      return bare.length() == text.value().length() ? cell : Value.of(bare);
    }
    return cell;
  }
}
