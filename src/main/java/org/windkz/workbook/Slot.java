package org.windkz.workbook;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.windkz.function.Value;
import org.windkz.host.poi.PoiValues;

/**
 * A cell that has its place and its look. It can be filled later, so formulas may point down the
 * page.
 */
public final class Slot {
  private final XSSFCell cell;
  private final boolean absolute;

  Slot(XSSFCell cell, boolean absolute) {
    this.cell = cell;
    this.absolute = absolute;
  }

  /** Fills the cell. A constant given to a formula's cell becomes its stored result. */
  public Slot set(Formula content) {
    if (content.constant().isEmpty()) {
      cell.setCellFormula(local(content));
    } else if (content.constant().get() instanceof Value.Num number) {
      cell.setCellValue(number.value());
    } else if (content.constant().get() instanceof Value.Text text && !text.value().isEmpty()) {
      cell.setCellValue(CellText.of(text.value()));
    }
    return this;
  }

  /** The cell's value, or its stored result once the book has been computed. */
  public Value value() {
    return PoiValues.stored(cell);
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
    cell.setCellStyle(page.book().styles().get(look, format));
    return this;
  }

  Formula reference() {
    return Formula.live(prefix() + address(absolute));
  }

  /** A formula as this cell's sheet stores it, without its own name in references. */
  String local(Formula formula) {
    return formula.source().replace(prefix(), "");
  }

  XSSFCell cell() {
    return cell;
  }

  CellRangeAddress area(Slot last) {
    return new CellRangeAddress(
        cell.getRowIndex(),
        last.cell.getRowIndex(),
        cell.getColumnIndex(),
        last.cell.getColumnIndex());
  }

  private String prefix() {
    return "'" + cell.getSheet().getSheetName() + "'!";
  }

  private String address(boolean fixed) {
    return new CellReference(cell.getRowIndex(), cell.getColumnIndex(), fixed, fixed)
        .formatAsString();
  }
}
