package org.windkz.workbook.books;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;
import org.windkz.workbook.Book;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Validation;

/** The blank table of hand results that {@code windkz check} reads. */
final class HandTable {
  private static final int ROWS = 25;

  /** Without a unit in this heading, a bare distance would be read as miles or km. */
  private static final String DISTANCE = "x (ft)";

  /** A bare distance below this is more likely meant as miles than as feet. */
  private static final int FEWEST_BARE_FEET = 10;

  private HandTable() {}

  static void write(Book book) {
    Map<String, List<String>> lists =
        Map.of(
            "Standard",
                Stream.concat(
                        Arrays.stream(Edition.values()).map(each -> "ASCE " + each.label()),
                        Stream.of("LTS", "LRFDLTS", "bridge"))
                    .toList(),
            "Units", Arrays.stream(Units.values()).map(units -> units.height().symbol()).toList(),
            "Exposure or z0", Arrays.stream(Exposure.values()).map(Exposure::name).toList(),
            "Upwind", Arrays.stream(Exposure.values()).map(Exposure::name).toList(),
            "Procedure", Arrays.stream(Procedure.values()).map(Procedure::label).toList());
    List<String> headings =
        List.of(
            "Case",
            "Standard",
            "Units",
            "z",
            "Exposure or z0",
            "Procedure",
            "Upwind",
            DISTANCE,
            "Hand Kz",
            "Hand dK",
            "V",
            "Kd",
            "Kzt",
            "Ke",
            "I",
            "Hand qz",
            "Hob",
            "Sob",
            "Aob",
            "Hand z0");
    Page page =
        book.page(
            "Hand calcs",
            "Hand results, for windkz check",
            "As each row says",
            headings.stream()
                .map(
                    heading ->
                        heading.equals("Case")
                            ? 20
                            : heading.length() > 7 || heading.equals(DISTANCE) ? 11 : 7)
                .toList());
    page.note(
        "Fill a row per case, with the hand values that you have and their inputs. Heights and z0"
            + " are in the row's units, and V in mph or m/s. The distance x to the upwind ground"
            + " is in feet, unless you type another unit with it, as in 450 m or 0.37 mi. Hob, Sob"
            + " and Aob are the height, frontal area and ground area of Lettau's equation. Add rows"
            + " as you need.");
    List<Column> columns =
        headings.stream()
            .map(
                heading ->
                    Column.of(heading, Styles.GENERAL)
                        .as(heading.equals("Case") ? Look.INPUT_TEXT : Look.INPUT))
            .toList();
    Table table = new Table(page, ROWS, columns);
    for (int c = 0; c < headings.size(); c++) {
      List<String> words = lists.get(headings.get(c));
      for (int row = 0; words != null && row < ROWS; row++) {
        Validation.list(table.at(row, columns.get(c)), words, false);
      }
    }
    askForOtherUnits(page.sheet(), headings.indexOf(DISTANCE), headings.indexOf("Units"));
  }

  /** Refuses a bare distance, as it is typed, where it is unlikely to be in feet. */
  private static void askForOtherUnits(Sheet sheet, int distance, int units) {
    int last = sheet.getLastRowNum();
    int first = last - ROWS + 1;
    CellRangeAddressList area = new CellRangeAddressList(first, last, distance, distance);
    String x = new CellAddress(first, distance).formatAsString();
    String rule =
        "OR(ISTEXT(%s),AND(%s<>\"m\",%s>=%s))"
            .formatted(x, new CellAddress(first, units), x, FEWEST_BARE_FEET);
    DataValidationHelper helper = sheet.getDataValidationHelper();
    DataValidation validation = helper.createValidation(helper.createCustomConstraint(rule), area);
    // Excel would otherwise skip the rule in a row whose Units are blank.
    validation.setEmptyCellAllowed(false);
    validation.setShowErrorBox(true);
    validation.createErrorBox(
        "windkz",
        "A bare number here is feet. Type this one with its unit, as in 450 m or 0.37 mi.");
    sheet.addValidationData(validation);
  }
}
