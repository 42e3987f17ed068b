package org.windkz.qa.check.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Value;
import org.windkz.workbook.CellText;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Styles;

/**
 * Writes a workbook with any number of rows of cases after the last row of one sheet. Each kind of
 * row is turned into XML once, with gaps for its number and its values: that is several times as
 * fast as POI's own streamed cells. A run of rows of one kind shares its formulas, as it would
 * after filling down in a spreadsheet.
 */
final class StreamedRows {
  /**
   * A cell of a kind of row.
   *
   * @param style the end of the attribute for its place, and the one for its style
   * @param formula its pieces, between which the row's number goes; none for a constant
   */
  private record Cell(
      CaseColumn column, String letters, String style, boolean filled, List<String> formula) {}

  /**
   * A cell's XML in a run of rows, before and after the row's number.
   *
   * @param formula its element, or nothing
   * @param beforeNumber all that stands between the row's number and a value that is a number
   */
  private record Markup(Cell cell, String open, String formula, String beforeNumber) {
    Markup(Cell cell, String formula) {
      this(cell, "<c r=\"" + cell.letters(), formula, cell.style() + ">" + formula + "<v>");
    }
  }

  /** The cells that rows of one kind share. */
  static final class Kind {
    private final List<Cell> cells = new ArrayList<>();
    private final int diagnosisWidth;

    /** An unused cell is ruled as far as the diagnosis, and left out beyond it. */
    Kind(
        Map<CaseColumn, RowContents.Content> contents,
        List<CaseColumn> columns,
        Styles styles,
        int diagnosisWidth) {
      this.diagnosisWidth = diagnosisWidth;
      for (CaseColumn column : columns) {
        RowContents.Content content = contents.get(column);
        if (content != null) {
          String formula = content.formula();
          for (CaseColumn other : columns) {
            formula = formula.replace("{" + other + "}", letters(other, columns) + "\n");
          }
          cells.add(
              new Cell(
                  column,
                  letters(column, columns),
                  "\" s=\"" + styles.get(column.look, content.format()).getIndex() + "\"",
                  true,
                  formula.isEmpty()
                      ? List.of()
                      : List.of(CellText.inXml(formula).split("\n", -1))));
        } else if (column.compareTo(CaseColumn.DIAGNOSIS) < 0) {
          int style = styles.get(Look.VALUE, Styles.GENERAL).getIndex();
          cells.add(
              new Cell(
                  column, letters(column, columns), "\" s=\"" + style + "\"", false, List.of()));
        }
      }
    }

    private static String letters(CaseColumn column, List<CaseColumn> columns) {
      return CellReference.convertNumToColString(columns.indexOf(column));
    }
  }

  private static final float ONE_LINE = Line.heightFor("", 1);
  private static final int CHUNK = 1 << 16;
  private static final int LONG_TEXT = 1000;

  private static final int REMEMBERED = 1 << 12;

  private final StringBuilder xml = new StringBuilder();

  /** Numbers and diagnoses repeat, and are slow to spell and to measure. */
  private final double[] numbers = new double[REMEMBERED];

  private final String[] spellings = new String[REMEMBERED];
  private final Map<List<Object>, Float> heights = new HashMap<>();

  /** The number under which the next formula is shared. */
  private int shared;

  private StreamedRows() {}

  /** Writes the sheet's finished workbook, with rows that are asked for one at a time. */
  static void write(
      XSSFSheet sheet,
      List<Kind> kinds,
      IntFunction<Map<CaseColumn, Value>> values,
      OutputStream out)
      throws IOException {
    int first = sheet.getLastRowNum() + 2;
    try (DeferredSXSSFWorkbook book =
        new DeferredSXSSFWorkbook(sheet.getWorkbook()) {
          @Override
          protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream file) {
            ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file);
            // POI would write Zip64 for every part, which not every reader takes.
            zip.setUseZip64(Zip64Mode.AsNeeded);
            zip.setLevel(Deflater.BEST_SPEED);
            return zip;
          }

          @Override
          protected ISheetInjector createSheetInjector(SXSSFSheet each) {
            return part -> {
              if (each.getSheetName().equals(sheet.getSheetName())) {
                new StreamedRows().writeRows(first, kinds, values, part);
              }
            };
          }
        }) {
      book.write(out);
    }
  }

  private void writeRows(
      int first, List<Kind> kinds, IntFunction<Map<CaseColumn, Value>> values, OutputStream part)
      throws IOException {
    int from = 0;
    while (from < kinds.size()) {
      Kind kind = kinds.get(from);
      int to = from;
      while (to + 1 < kinds.size() && kinds.get(to + 1).equals(kind)) {
        to++;
      }
      List<Markup> leading = new ArrayList<>();
      List<Markup> following = new ArrayList<>();
      for (Cell cell : kind.cells) {
        boolean constant = cell.formula().isEmpty();
        leading.add(new Markup(cell, constant ? "" : formula(cell, first + from, first + to)));
        following.add(new Markup(cell, constant ? "" : "<f t=\"shared\" si=\"" + shared + "\"/>"));
        shared += constant || to == from ? 0 : 1;
      }
      for (int i = from; i <= to; i++) {
        appendRow(i == from ? leading : following, values.apply(i), first + i, kind.diagnosisWidth);
        if (xml.length() > CHUNK || i == kinds.size() - 1) {
          part.write(xml.toString().getBytes(UTF_8));
          xml.setLength(0);
        }
      }
      from = to + 1;
    }
  }

  private void appendRow(
      List<Markup> cells, Map<CaseColumn, Value> values, int row, int diagnosisWidth) {
    float height =
        Math.max(
            height(values.get(CaseColumn.DIAGNOSIS), diagnosisWidth),
            Math.max(
                height(values.get(CaseColumn.CASE), CaseColumn.CASE.width),
                height(values.get(CaseColumn.BASIS), CaseColumn.BASIS.width)));
    xml.append("<row r=\"").append(row);
    if (height > ONE_LINE) {
      xml.append("\" ht=\"").append((int) Math.ceil(height)).append("\" customHeight=\"1");
    }
    xml.append("\">");
    String number = Integer.toString(row);
    for (Markup each : cells) {
      xml.append(each.open()).append(number);
      Value value = each.cell().filled() ? values.get(each.cell().column()) : null;
      if (value instanceof Value.Num num) {
        xml.append(each.beforeNumber()).append(spelt(num.value())).append("</v></c>");
      } else {
        appendOther(each, value);
      }
    }
    xml.append("</row>");
  }

  private void appendOther(Markup markup, @Nullable Value value) {
    xml.append(markup.cell().style());
    if (value == null) {
      xml.append("/>");
    } else if (value instanceof Value.Flag flag) {
      xml.append(" t=\"b\">").append(markup.formula());
      xml.append(flag.value() ? "<v>1</v></c>" : "<v>0</v></c>");
    } else if (markup.formula().isEmpty()) {
      xml.append(" t=\"inlineStr\"><is><t>").append(safe(value.plain())).append("</t></is></c>");
    } else {
      xml.append(" t=\"str\">").append(markup.formula());
      xml.append("<v>").append(safe(value.plain())).append("</v></c>");
    }
  }

  /** A formula in the first row of a run, for the rows down to the last to share. */
  private String formula(Cell cell, int row, int last) {
    String range = cell.letters() + row + ":" + cell.letters() + last;
    return (last > row ? "<f t=\"shared\" ref=\"" + range + "\" si=\"" + shared + "\">" : "<f>")
        + String.join(Integer.toString(row), cell.formula())
        + "</f>";
  }

  private float height(@Nullable Value cell, int width) {
    if (cell == null || cell.plain().length() <= width) {
      return ONE_LINE;
    }
    if (heights.size() > REMEMBERED) {
      heights.clear();
    }
    return heights.computeIfAbsent(
        List.of(cell.plain(), width), key -> Line.heightFor(cell.plain(), width));
  }

  private String spelt(double number) {
    if (number == (long) number) {
      return Long.toString((long) number);
    }
    int place = Math.floorMod(Double.hashCode(number), REMEMBERED - 1);
    if (numbers[place] != number) {
      numbers[place] = number;
      spellings[place] = Double.toString(number);
    }
    return spellings[place];
  }

  private static String safe(String text) {
    for (int i = 0; i < text.length(); i++) {
      char sign = text.charAt(i);
      if (sign < ' '
          || sign > '~'
          || sign == '_'
          || sign == '&'
          || sign == '<'
          || sign == ']'
          || i == LONG_TEXT) {
        return CellText.inXml(CellText.of(text));
      }
    }
    return text;
  }
}
