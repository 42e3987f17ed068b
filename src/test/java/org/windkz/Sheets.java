package org.windkz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.function.Value;
import org.windkz.host.poi.PoiValues;
import org.windkz.workbook.Book;

/** Reads and edits generated sheets as a person does: by their labels. */
public final class Sheets {
  private Sheets() {}

  public static XSSFWorkbook open(Path file) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  /** One of our books, as it opens from its file. */
  public static XSSFWorkbook open(Book book) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      book.writeTo(out);
      return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] bytes(XSSFWorkbook book) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The book as it is after saving and opening. */
  public static XSSFWorkbook copy(XSSFWorkbook book) {
    try {
      return new XSSFWorkbook(new ByteArrayInputStream(bytes(book)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each part's text, with numbers cut short: their last digits may differ between machines. */
  public static Map<String, String> parts(byte[] file) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(
            entry.getName(),
            new String(zip.readAllBytes(), UTF_8)
                .replace("\r", "")
                .replaceAll("(\\.\\d{11})\\d+", "$1"));
      }
    }
    return parts;
  }

  public static Stream<Cell> cells(Sheet sheet) {
    return StreamSupport.stream(sheet.spliterator(), false)
        .flatMap(row -> StreamSupport.stream(row.spliterator(), false));
  }

  public static Stream<Cell> cells(Workbook book) {
    return StreamSupport.stream(book.spliterator(), false).flatMap(Sheets::cells);
  }

  public static String text(Cell cell) {
    return PoiValues.stored(cell).plain();
  }

  public static double number(Cell cell) {
    Value value = PoiValues.stored(cell);
    assertThat(value).as(where(cell)).isInstanceOf(Value.Num.class);
    return ((Value.Num) value).value();
  }

  public static List<String> texts(Sheet sheet) {
    return cells(sheet).map(Sheets::text).filter(text -> !text.isEmpty()).toList();
  }

  /** The first cell that holds a text, or begins with it as its first line. */
  public static Cell find(Sheet sheet, String label) {
    return find(sheet, label, 0);
  }

  private static Cell find(Sheet sheet, String label, int fromRow) {
    return cells(sheet)
        .filter(
            cell ->
                cell.getRowIndex() >= fromRow
                    && (text(cell).equals(label) || text(cell).startsWith(label + "\n")))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no \"" + label + "\" on " + sheet.getSheetName()));
  }

  /** The cell in a label's row, under the nearest heading of a name above it. */
  public static Cell at(Sheet sheet, String label, String heading) {
    Row row = find(sheet, label).getRow();
    Cell head =
        cells(sheet)
            .filter(cell -> cell.getRowIndex() < row.getRowNum() && text(cell).equals(heading))
            .reduce((a, b) -> b)
            .orElseThrow();
    return row.getCell(head.getColumnIndex());
  }

  /** The value of an input or a step. */
  public static Cell value(Sheet sheet, String label) {
    return at(sheet, label, "Value");
  }

  /** A cell of the first table in a section, by its heading and its row counted from 0. */
  public static Cell inTable(Sheet sheet, String sectionStart, String heading, int row) {
    int section =
        cells(sheet)
            .filter(cell -> text(cell).startsWith(sectionStart))
            .findFirst()
            .orElseThrow()
            .getRowIndex();
    Cell head = find(sheet, heading, section + 1);
    return sheet.getRow(head.getRowIndex() + 1 + row).getCell(head.getColumnIndex());
  }

  /** The numbers to the right of a label. */
  public static List<Double> across(Sheet sheet, String label) {
    return StreamSupport.stream(find(sheet, label).getRow().spliterator(), false)
        .flatMap(
            cell ->
                PoiValues.stored(cell) instanceof Value.Num number
                    ? Stream.of(number.value())
                    : Stream.empty())
        .toList();
  }

  /** Types a number or a text; null clears the cell. */
  public static void type(Cell cell, Object content) {
    assertThat(cell.getCellType()).as("an input holds no formula").isNotEqualTo(CellType.FORMULA);
    if (content instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else {
      cell.setCellValue((String) content);
    }
  }

  /**
   * Holds every formula's result in one book to that in another, to 1e-9, with no error among them.
   */
  public static void assertSameResults(Workbook expected, Workbook actual) {
    List<Cell> formulas =
        cells(expected).filter(cell -> cell.getCellType() == CellType.FORMULA).toList();
    assertThat(formulas).isNotEmpty();
    for (Cell cell : formulas) {
      Row row = actual.getSheet(cell.getSheet().getSheetName()).getRow(cell.getRowIndex());
      Cell other = row.getCell(cell.getColumnIndex());
      assertThat(PoiValues.stored(other)).as(where(cell)).isNotInstanceOf(Value.Failure.class);
      if (PoiValues.stored(cell) instanceof Value.Num number) {
        assertThat(number(other))
            .as(where(cell))
            .isCloseTo(number.value(), within(1e-9 * Math.max(1, Math.abs(number.value()))));
      } else {
        assertThat(text(other)).as(where(cell)).isEqualTo(text(cell));
      }
    }
  }

  private static String where(Cell cell) {
    return cell.getSheet().getSheetName() + "!" + cell.getAddress();
  }
}
