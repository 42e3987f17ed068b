package org.windkz.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ooxml.POIXMLRelation;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFFactory;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.host.poi.XmlLibrary;

/** A sheet whose cells are those of a {@link Grid}. POI writes all the rest of it. */
final class GridSheet extends XSSFSheet {
  private static final String NO_CELLS = "<sheetData/>";

  final Grid grid = new Grid(this);

  /** Where each typed text stands in the workbook's table of texts. */
  private final Map<String, Integer> texts = new HashMap<>();

  private GridSheet() {}

  /** A workbook whose sheets are all of this kind. */
  static XSSFWorkbook workbook() {
    XmlLibrary.start();
    return new XSSFWorkbook(
        new XSSFFactory() {
          @Override
          public POIXMLDocumentPart newDocumentPart(POIXMLRelation kind) {
            return kind.equals(XSSFRelation.WORKSHEET)
                ? new GridSheet()
                : super.newDocumentPart(kind);
          }
        });
  }

  /** Enters a typed text in the workbook's table, which is saved before the sheets are. */
  void share(String text) {
    if (!texts.containsKey(text)) {
      XSSFRichTextString stored = new XSSFRichTextString(CellText.of(text));
      texts.put(text, getWorkbook().getSharedStringSource().addSharedStringItem(stored));
    }
  }

  @Override
  public int getLastRowNum() {
    return grid.getLastRowNum();
  }

  @Override
  protected void write(OutputStream out) throws IOException {
    int columns = 1;
    StringBuilder xml = new StringBuilder("<sheetData>");
    for (Grid.Row row : grid.rows) {
      columns = Math.max(columns, row.cells.size());
      xml.append("<row r=\"").append(row.index + 1);
      xml.append("\" ht=\"").append(row.height).append("\" customHeight=\"true\">");
      row.cells.forEach(cell -> append(xml, cell));
      xml.append("</row>");
    }
    worksheet
        .getDimension()
        .setRef(new CellRangeAddress(0, getLastRowNum(), 0, columns - 1).formatAsString());
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    super.write(rest);
    String frame = rest.toString(UTF_8);
    int gap = frame.indexOf(NO_CELLS);
    xml.insert(0, frame.substring(0, gap)).append("</sheetData>");
    out.write(xml.append(frame.substring(gap + NO_CELLS.length())).toString().getBytes(UTF_8));
  }

  private void append(StringBuilder xml, GridCell cell) {
    xml.append("<c r=\"").append(CellReference.convertNumToColString(cell.getColumnIndex()));
    xml.append(cell.getRowIndex() + 1).append("\" s=\"").append(cell.style.getIndex());
    if (cell.getCellType() == CellType.BLANK) {
      xml.append("\"/>");
    } else if (cell.getCellType() == CellType.STRING) {
      xml.append("\" t=\"s\"><v>").append(texts.get(cell.getStringCellValue())).append("</v></c>");
    } else {
      CellType type = cell.getCachedFormulaResultType();
      xml.append("\" t=\"");
      xml.append(
          switch (type) {
            case STRING -> "str";
            case BOOLEAN -> "b";
            case ERROR -> "e";
            default -> "n";
          });
      appendFormula(xml, cell);
      xml.append("<v>");
      xml.append(
          switch (type) {
            case STRING -> CellText.inXml(CellText.of(cell.getStringCellValue()));
            case BOOLEAN -> cell.getBooleanCellValue() ? "1" : "0";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> Double.toString(cell.getNumericCellValue());
          });
      xml.append("</v></c>");
    }
  }

  /** Ends the cell's opening tag. Of an array, only the first cell holds the formula. */
  private static void appendFormula(StringBuilder xml, GridCell cell) {
    GridCell.Array array = cell.array;
    if (cell.formula.isEmpty()
        || (array != null
            && (cell.getRowIndex() != array.range().getFirstRow()
                || cell.getColumnIndex() != array.range().getFirstColumn()))) {
      xml.append("\">");
      return;
    }
    if (array == null) {
      xml.append("\"><f>");
    } else {
      xml.append(array.dynamic() ? "\" cm=\"1" : "").append("\"><f t=\"array\" ref=\"");
      xml.append(array.range().formatAsString()).append("\">");
    }
    xml.append(CellText.inXml(cell.formula)).append("</f>");
  }
}
