package org.windkz.workbook;

import java.util.HexFormat;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.windkz.function.Value;
import org.windkz.host.poi.PoiValues;

/**
 * A cell that has its place and its look. It can be filled later, so formulas may point down the
 * page.
 */
public final class Slot {
  private final GridCell cell;
  private final boolean absolute;

  Slot(GridCell cell, boolean absolute) {
    this.cell = cell;
    this.absolute = absolute;
  }

  /** Fills the cell. A constant given to a formula's cell becomes its stored result. */
  public Slot set(Formula content) {
    if (content.constant().isEmpty()) {
      cell.formula = local(content);
    } else if (content.constant().get() instanceof Value.Num number) {
      cell.value =
          Double.isFinite(number.value()) ? new NumberEval(number.value()) : ErrorEval.NUM_ERROR;
    } else if (content.constant().get() instanceof Value.Text text && !text.value().isEmpty()) {
      cell.value = new StringEval(text.value());
      if (cell.formula.isEmpty()) {
        sheet().share(text.value());
      }
    }
    return this;
  }

  /** The cell's value, or its stored result once the book has been computed. */
  public Value value() {
    return PoiValues.read(cell.value);
  }

  /** The range from this cell to another on the same sheet. */
  public Formula through(Slot last) {
    return Formula.live(prefix() + address(true) + ":" + last.address(true));
  }

  /** The same cell, referred to with dollar signs. */
  public Slot pinned() {
    return new Slot(cell, true);
  }

  /** Gives the cell another look than its column's. */
  public Slot restyle(Page page, Look look, String format) {
    cell.style = page.book().styles().get(look, format);
    return this;
  }

  /** Fills the cell with a colour of its own, given as 0xRRGGBB. */
  public void paint(int rgb) {
    XSSFCellStyle style = sheet().getWorkbook().createCellStyle();
    style.cloneStyleFrom(cell.style);
    style.setFillForegroundColor(Styles.colour(HexFormat.of().toHexDigits(rgb, 6)));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    cell.style = style;
  }

  Formula reference() {
    return Formula.live(prefix() + address(absolute));
  }

  /** A formula as this cell's sheet stores it, without its own name in references. */
  String local(Formula formula) {
    return formula.source().replace(prefix(), "");
  }

  GridCell cell() {
    return cell;
  }

  GridSheet sheet() {
    return cell.getSheet().sheet;
  }

  CellRangeAddress area(Slot last) {
    return new CellRangeAddress(
        cell.getRowIndex(),
        last.cell.getRowIndex(),
        cell.getColumnIndex(),
        last.cell.getColumnIndex());
  }

  private String prefix() {
    return cell.getSheet().prefix();
  }

  private String address(boolean fixed) {
    String dollar = fixed ? "$" : "";
    String letters = CellReference.convertNumToColString(cell.getColumnIndex());
    return dollar + letters + dollar + (cell.getRowIndex() + 1);
  }
}
