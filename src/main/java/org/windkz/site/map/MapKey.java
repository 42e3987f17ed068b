package org.windkz.site.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.windkz.landcover.Cover;
import org.windkz.landcover.Survey;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;
import org.windkz.workbook.Page;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;

/** The legend as a table, which is also the key to the picture. */
final class MapKey {
  /** A smaller part would show as 0.0%. */
  private static final double LEAST_SHOWN = 0.0005;

  private MapKey() {}

  static void write(Page page, Survey survey, Units units) {
    List<Cover> classes = new ArrayList<>(survey.legend().classes());
    Optional<Cover> filling = survey.filling();
    filling.ifPresent(classes::add);
    boolean leftOut = filling.isEmpty() && survey.hasMissingGround();
    boolean feet = units == Units.FEET;

    Column colour = Column.of("Colour", Styles.GENERAL);
    Column code = Column.of("Class", Styles.GENERAL);
    Column name = Column.text("Land cover", feet ? 4 : 5);
    Column metres = Column.of("z0, m", Styles.GENERAL);
    Column inFeet = Column.of("z0, ft", Styles.GENERAL);
    Column letter = Column.of("Counts as roughness", Styles.GENERAL).span(2);
    Column part = Column.of("Part of the area within 5 km", "0.0%").span(2);
    Column source = Column.text("Source of z0", 3);
    List<Column> columns =
        new ArrayList<>(List.of(colour, code, name, metres, letter, part, source));
    if (feet) {
      columns.add(columns.indexOf(letter), inFeet);
    }
    Table table = new Table(page, classes.size() + (leftOut ? 1 : 0), columns);
    for (int row = 0; row < classes.size(); row++) {
      Cover cover = classes.get(row);
      table.at(row, colour).paint(cover.colour());
      table.put(row, code, row < survey.legend().classes().size() ? cover.code() : "");
      table.put(row, name, cover.name());
      table.put(row, metres, MapStrips.significant(cover.ground().z0(), 4));
      if (feet) {
        table.put(
            row,
            inFeet,
            MapStrips.significant(LengthUnit.METRE.to(LengthUnit.FOOT, cover.ground().z0()), 3));
      }
      table.put(row, letter, cover.ground().category().exposure().name());
      double near = survey.partNear(cover);
      table.put(row, part, near >= LEAST_SHOWN ? near : near > 0 ? "a trace" : "");
      table.put(row, source, cover.source());
    }
    if (leftOut) {
      table.at(classes.size(), colour).paint(MapView.NO_DATA);
      table.put(classes.size(), name, "No data, or off the map: left out");
    }
  }
}
