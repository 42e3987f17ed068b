package org.windkz.qa.audit;

import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.windkz.function.Refusal;
import org.windkz.function.Words;

/** Reads the cells that an option names: Sheet!B5, a range, or a defined name. */
final class Places {
  private Places() {}

  static Ref cell(Graph graph, String option, String text) {
    List<Ref> cells = cells(graph, option, text);
    if (cells.size() != 1) {
      throw new Refusal(option + " needs one cell, not a range");
    }
    return cells.get(0);
  }

  static List<Ref> cells(Graph graph, String option, String text) {
    Workbook workbook = graph.workbook;
    Name name = workbook.getName(text);
    String place =
        name == null || name.isFunctionName() ? text : String.valueOf(name.getRefersToFormula());
    int bang = place.lastIndexOf('!');
    int sheet =
        bang < 0
            ? (workbook.getNumberOfSheets() == 1 ? 0 : -1)
            : workbook.getSheetIndex(
                place.substring(0, bang).replaceAll("^'|'$", "").replace("''", "'"));
    String address = place.substring(bang + 1).replace("$", "").toUpperCase(Locale.ROOT);
    if (sheet < 0 || !address.matches("[A-Z]{1,3}[1-9]\\d{0,6}(:[A-Z]{1,3}[1-9]\\d{0,6})?")) {
      throw new Refusal(
          option
              + " "
              + Words.brief(text)
              + " is no cell of this workbook; write it as "
              + graph.name(new Ref(0, 4, 1)));
    }
    CellRangeAddress range = CellRangeAddress.valueOf(address);
    return graph.cellsIn(
        new Tokens.Area(
            new Ref(
                sheet,
                Math.min(range.getFirstRow(), range.getLastRow()),
                Math.min(range.getFirstColumn(), range.getLastColumn())),
            new Ref(
                sheet,
                Math.max(range.getFirstRow(), range.getLastRow()),
                Math.max(range.getFirstColumn(), range.getLastColumn()))));
  }
}
