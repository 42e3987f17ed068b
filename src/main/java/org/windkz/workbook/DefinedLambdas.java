package org.windkz.workbook;

import java.lang.reflect.Method;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.windkz.host.lambda.Lambdas;

/** Writes the LAMBDA edition's names into a workbook. POI can compute nothing in it afterwards. */
final class DefinedLambdas {
  private DefinedLambdas() {}

  static void addTo(XSSFWorkbook workbook) {
    for (Lambdas.DefinedName each : Lambdas.names()) {
      XSSFName name = workbook.createName();
      name.setNameName(each.name());
      name.setComment(each.comment());
      xml(name).setStringValue(each.formula());
    }
  }

  /** POI's public setter parses the formula, and cannot parse a LAMBDA. */
  private static CTDefinedName xml(XSSFName name) {
    try {
      Method getter = XSSFName.class.getDeclaredMethod("getCTName");
      getter.setAccessible(true);
      return (CTDefinedName) getter.invoke(name);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of POI has no XSSFName.getCTName", e);
    }
  }
}
