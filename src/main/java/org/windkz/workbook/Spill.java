package org.windkz.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Writes a formula that gives a table. Excel spills it only if the file marks it as a dynamic
 * array.
 */
public final class Spill {
  private static final String PART = "/xl/metadata.xml";
  private static final String TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata";

  private Spill() {}

  /** Fills the range between two cells, which must have the size of the result. */
  public static void write(Page page, Slot first, Slot last, Formula formula) {
    GridCell.Array array =
        new GridCell.Array(first.area(last), page.book().target() == Target.EXCEL);
    for (GridCell cell : first.sheet().grid.cells(array.range())) {
      cell.formula = first.local(formula);
      cell.array = array;
    }
    if (array.dynamic()) {
      addMetadata(page.sheet().getWorkbook());
    }
  }

  private static void addMetadata(XSSFWorkbook workbook) {
    try (InputStream metadata = requireNonNull(Spill.class.getResourceAsStream("metadata.xml"))) {
      PackagePartName name = PackagingURIHelper.createPartName(PART);
      if (!workbook.getPackage().containPart(name)) {
        try (OutputStream out = workbook.getPackage().createPart(name, TYPE).getOutputStream()) {
          metadata.transferTo(out);
        }
        workbook.getPackagePart().addRelationship(name, TargetMode.INTERNAL, RELATION);
      }
    } catch (IOException | org.apache.poi.openxml4j.exceptions.InvalidFormatException e) {
      throw new IllegalStateException("cannot add " + PART, e);
    }
  }
}
