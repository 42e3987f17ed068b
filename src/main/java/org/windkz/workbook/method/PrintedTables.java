package org.windkz.workbook.method;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windkz.wind.KzTable;
import org.windkz.wind.Units;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;

/** Printed tables of Kz laid out side by side, to be interpolated by formula. */
final class PrintedTables {
  private final Table table;
  private final Measures measures;
  private final Column feet = Column.of("z, ft", Styles.GENERAL);
  private final Column metres = Column.of("z, m", Styles.ONE);
  private final Map<String, Column> columns = new LinkedHashMap<>();

  /** Writes tables that share their heights, each under its heading. */
  PrintedTables(Page page, Measures measures, Map<String, Function<Units, KzTable>> tables) {
    this.measures = measures;
    tables.keySet().forEach(heading -> columns.put(heading, Column.of(heading, Styles.TWO)));
    Function<Units, KzTable> any = tables.values().iterator().next();
    int size = any.apply(Units.FEET).rows().size();
    table =
        new Table(
            page, size, Stream.concat(Stream.of(feet, metres), columns.values().stream()).toList());
    for (int i = 0; i < size; i++) {
      int row = i;
      table.put(row, feet, any.apply(Units.FEET).rows().get(row).z());
      table.put(row, metres, any.apply(Units.METRES).rows().get(row).z());
      tables.forEach(
          (heading, each) ->
              table.put(
                  row,
                  requireNonNull(columns.get(heading)),
                  each.apply(Units.FEET).rows().get(row).kz()));
    }
  }

  /** Linear interpolation in the column of a number counted from 1; "none" above the last row. */
  Formula interpolate(Object z, Object column) {
    List<Column> all = List.copyOf(columns.values());
    Formula values =
        table.at(0, all.get(0)).through(table.at(table.size() - 1, all.get(all.size() - 1)));
    return measures.formula(
        units -> {
          Formula heights = table.all(units == Units.FEET ? feet : metres);
          Formula held = Formula.of("MAX({0},MIN({1}))", z, heights);
          Formula row = Formula.of("MIN(MATCH({0},{1},1),{2})", held, heights, table.size() - 1);
          return Formula.of(
              "IF({0}>MAX({1}),'none',INDEX({2},{3},{4})+(INDEX({2},{3}+1,{4})-INDEX({2},{3},{4}))*({0}-INDEX({1},{3}))/(INDEX({1},{3}+1)-INDEX({1},{3})))",
              held, heights, values, row, column);
        });
  }
}
