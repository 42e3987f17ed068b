package org.windkz.workbook.books;

import java.util.List;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;

/** An invented calc sheet with two planted faults, on which to try {@code windkz audit}. */
final class FaultySample {
  private static final int STOREYS = 5;
  private static final int STOREY_FEET = 12;

  private FaultySample() {}

  static void write(Book book) {
    Page page = book.page("Storeys", "Faulty on purpose: a sample for windkz audit", "ASCE 7-16");
    page.section("Kz by storey, in Exposure C");
    page.note("Not for design. The first row lacks the 15 ft floor, and the fourth is typed over.");
    Column z = Column.of("z, ft", Styles.ONE).span(2).as(Look.INPUT);
    Column kz = Column.of("Kz, Exposure C", Styles.KZ).span(2);
    Table table = new Table(page, STOREYS, List.of(z, kz));
    for (int row = 0; row < STOREYS; row++) {
      Slot height = table.put(row, z, STOREY_FEET * (row + 1.0));
      table.put(
          row,
          kz,
          switch (row) {
            case 0 -> Formula.of("2.01*({0}/900)^(2/9.5)", height);
            case 3 -> Formula.number(0.98);
            default -> Formula.of("2.01*(MAX({0},15)/900)^(2/9.5)", height);
          });
    }
  }
}
