package org.windkz.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;

/**
 * Feeds one sheet of an .xlsx file to a builder, without holding it in memory. POI's own handler
 * gives formatted text, which rounds.
 */
final class SheetStream {
  private final SharedStrings strings;
  private final IntPredicate isDateStyle;
  private final TableBuilder builder;
  private final List<Value> cells = new ArrayList<>();
  private int row;
  private int added;
  private boolean hasFormulas;

  SheetStream(SharedStrings strings, IntPredicate isDateStyle, TableBuilder builder) {
    this.isDateStyle = isDateStyle;
    this.strings = strings;
    this.builder = builder;
  }

  boolean hasFormulas() {
    return hasFormulas;
  }

  void read(InputStream sheet) throws XMLStreamException {
    XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(sheet);
    boolean more = true;
    while (more && xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        start(xml);
      } else if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("row")) {
        if (row == added) {
          throw new XMLStreamException("a row lies inside another");
        }
        added = row;
        more = builder.add(row, cells, "");
        cells.clear();
      }
    }
  }

  private void start(XMLStreamReader xml) throws XMLStreamException {
    String place = xml.getAttributeValue(null, "r");
    switch (xml.getLocalName()) {
      case "row" -> {
        int next = place == null ? row + 1 : Integer.parseInt(place);
        if (next <= row) {
          throw new XMLStreamException("row " + next + " is out of order");
        }
        row = next;
      }
      case "c" -> {
        int column = place == null ? cells.size() : new CellAddress(place).getColumn();
        if (column >= Limits.COLUMNS) {
          throw new XMLStreamException("a cell lies beyond the last column");
        }
        while (cells.size() <= column) {
          cells.add(Value.blank());
        }
        String style = xml.getAttributeValue(null, "s");
        Value cell = cell(xml);
        boolean date =
            cell instanceof Value.Num && style != null && isDateStyle.test(Integer.parseInt(style));
        cells.set(column, date ? builder.date(column, cell) : cell);
      }
      case "mergeCell" -> {
        if (builder.known() > 0) {
          builder.table().merge(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref")));
        }
      }
      default -> {}
    }
  }

  private Value cell(XMLStreamReader xml) throws XMLStreamException {
    String type = String.valueOf(xml.getAttributeValue(null, "t"));
    StringBuilder content = new StringBuilder();
    boolean formula = false;
    boolean phonetic = false;
    for (int event = xml.next();
        event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c");
        event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (xml.getLocalName().equals("v") && !content.isEmpty() && !type.equals("inlineStr")) {
          throw new XMLStreamException("a cell has two values");
        }
        formula |= xml.getLocalName().equals("f");
        phonetic |= xml.getLocalName().equals("rPh");
        if (xml.getLocalName().equals("v") || (xml.getLocalName().equals("t") && !phonetic)) {
          content.append(xml.getElementText());
        }
      }
    }
    hasFormulas |= formula;
    String text = content.toString();
    if (text.isEmpty()) {
      return formula && !type.equals("str")
          ? new Value.Failure(
              ErrorCode.VALUE,
              "the cell's formula has no stored result; open the workbook and save it")
          : Value.blank();
    }
    return switch (type) {
      case "s" -> Value.of(strings.getItemAt(Integer.parseInt(text.strip())).getString());
      case "str", "inlineStr", "d" -> Value.of(new XSSFRichTextString(text).getString());
      case "b" -> new Value.Flag(text.equals("1") || text.equals("true"));
      case "e" -> new Value.Failure(ErrorCode.of(text).orElse(ErrorCode.VALUE), "");
      default -> number(text);
    };
  }

  /** {@code Double.parseDouble} alone would also take NaN, 0x1p3 and 5d. */
  private static Value number(String text) {
    boolean decimal = text.strip().chars().allMatch(c -> "0123456789.+-eE".indexOf(c) >= 0);
    double number = decimal ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(number)
        ? Value.of(number)
        : new Value.Failure(
            ErrorCode.NUM,
            "the cell holds " + Value.of(text).quoted() + ", which is not a usable number");
  }
}
