package org.windkz.site.book;

import java.util.ArrayList;
import java.util.List;
import org.windkz.site.Site;
import org.windkz.table.sheet.SheetRow;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;

/**
 * The lines among the inputs that say how the strips were read. They stay with a study that is read
 * back.
 */
final class Origin {
  static final String HEADING = "Where the strips came from";

  private static final String SOURCE = "The strips were first read from ";
  private static final String WARNING = "Warning from reading the site file: ";

  /** The label of the cell in which the engineer names a photograph or a survey. */
  private static final String TERRAIN = "Source of the terrain (photo, survey, date)";

  private static final String TERRAIN_REMARK = TERRAIN + ": ";
  private static final int LABEL_SPAN = 5;

  private Origin() {}

  static void write(Page page, Site site) {
    page.section(HEADING);
    Line line = page.line();
    line.add(LABEL_SPAN, Look.TEXT, Formula.text(TERRAIN));
    Slot terrain = line.add(Page.COLUMNS - LABEL_SPAN, Look.INPUT_TEXT, "@");
    List<String> remarks = new ArrayList<>();
    for (String remark : site.remarks()) {
      if (remark.startsWith(TERRAIN_REMARK)) {
        terrain.set(Formula.text(remark.substring(TERRAIN_REMARK.length())));
      } else {
        remarks.add(remark);
      }
    }
    if (site.source().isEmpty() || remarks.stream().anyMatch(each -> each.startsWith(SOURCE))) {
      remarks.forEach(page::note);
    } else {
      page.note(SOURCE + site.source().replaceFirst("^.*[/\\\\]", "") + ".");
      if (!remarks.isEmpty()) {
        page.note(
            "Notes on that file: "
                + String.join(" ", remarks)
                + " Any lengths in it were turned into distances from the site, which are"
                + " each sector's \"From\" and \"To\".");
      }
    }
    site.warnings().stream().map(Origin::worded).forEach(page::note);
  }

  /** A row that was written, as a line of text; empty if it says nothing. */
  static String read(SheetRow row) {
    String first = row.at(0).plain();
    if (!first.equals(TERRAIN)) {
      return first;
    }
    return row.at(LABEL_SPAN).isBlank() ? "" : TERRAIN_REMARK + row.at(LABEL_SPAN).plain();
  }

  static String worded(String warning) {
    return WARNING + warning + ".";
  }

  /** The warnings among the lines that were written. */
  static List<String> warnings(List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(WARNING))
        .map(line -> line.substring(WARNING.length()).replaceFirst("\\.$", ""))
        .toList();
  }

  static List<String> remarks(List<String> lines) {
    return lines.stream().filter(line -> !line.startsWith(WARNING)).toList();
  }
}
