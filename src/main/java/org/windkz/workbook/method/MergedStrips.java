package org.windkz.workbook.method;

import java.util.List;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;

/**
 * The strips after merging, each with its equilibrium values. Rows beyond the last strip stay
 * empty.
 */
final class MergedStrips {
  final Column z0;
  final Column length;
  final Column alpha = Column.of("α\nEq. C27.3-3", Styles.KZ).span(2);
  final Column zg;
  final Column k33 = Column.of("K33\nEq. C27.3-1", Styles.KZ).span(2);
  final Column kz = Column.of("Equilibrium Kz at z\nEq. C27.3-1", Styles.KZ).span(2);
  final Table table;

  /** The number of the last strip, which is the site's station. */
  final Formula last;

  MergedStrips(Page page, StripInputs strips, Constants constants, Slot z) {
    Measures measures = constants.measures();
    page.section("The ground of each strip, with neighbours of equal z0 merged");
    Column number = Column.of("Strip", Styles.GENERAL);
    z0 = Column.of(Formula.join("z0, ", measures.height()), Styles.Z0).span(2);
    length = Column.of(Formula.join("Length x, ", measures.distance()), Styles.KZ).span(2);
    zg = Column.of(Formula.join("zg, ", measures.height(), "\nEq. C27.3-4"), Styles.ONE).span(2);
    Column held = Column.of("Height held", Styles.GENERAL).span(2);
    table =
        new Table(page, strips.table.size(), List.of(number, z0, length, alpha, zg, k33, kz, held));
    Formula numbers = strips.table.all(strips.merged);
    last = Formula.of("MAX({0})", numbers);
    for (int i = 0; i < table.size(); i++) {
      table.put(i, number, i);
      Slot ground =
          table.put(
              i,
              z0,
              Formula.of("INDEX({0},MATCH({1},{2},0))", strips.table.all(strips.z0), i, numbers)
                  .when(Formula.of("{0}<={1}", i, last)));
      put(
          i,
          length,
          i == 0
              ? Formula.text("inf")
              : Formula.of("SUMIF({0},{1},{2})", numbers, i, strips.table.all(strips.distance)));
      Slot a = put(i, alpha, Equations.alpha(constants.c1(), ground));
      Slot g = put(i, zg, Equations.gradientHeight(constants.c2(), ground));
      put(i, k33, constants.kz(constants.reference(), g, a));
      put(i, kz, constants.kz(z, g, a));
      put(
          i,
          held,
          Formula.of(
              "IF({0}<{1},'at the floor',IF({0}>{2},'at zg','no'))", z, constants.lowest(), g));
    }
  }

  private Slot put(int i, Column column, Formula formula) {
    return at(i, column).set(formula.when(exists(i)));
  }

  /** Whether the inputs are sound and reach as far as strip i. */
  Formula exists(int i) {
    return Formula.of("ISNUMBER({0})", at(i, z0));
  }

  Slot at(int i, Column column) {
    return table.at(i, column);
  }

  int size() {
    return table.size();
  }
}
