package org.windkz.workbook.books;

import java.util.List;
import org.windkz.function.Catalogue;
import org.windkz.function.WorksheetFunction;
import org.windkz.host.lambda.Lambdas;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Target;

/**
 * The workbook that hands out the LAMBDA edition: its names, and a page that shows each at work.
 */
final class LambdaBook {
  private LambdaBook() {}

  static Book make() {
    Book book = new Book(Target.LAMBDA);
    Page page =
        book.page(
            "windkz",
            "windkz functions for Excel, with nothing to install",
            "ASCE 7 and AASHTO LTS, as each function says");
    page.portrait();
    page.fitOnOnePage();
    page.note(
        "Add a sheet to this workbook and type =KZ(66,1). It gives 0.822. You need Microsoft 365 or"
            + " Excel 2024.");
    functions(page);

    page.section("To use the functions in your own workbook");
    page.note(
        "1. Open both workbooks, and enable editing if Excel asks. If yours has a cell named Kz,"
            + " Kzt, Ke or qz, rename it first.");
    page.note(
        "2. Right-click this sheet's tab, choose Move or Copy, pick your workbook and tick Create a"
            + " copy. The names go with the sheet.");
    page.note(
        "3. See that the copied examples show numbers, then type =KZ(66,1) in a sheet of your own."
            + " In Excel for the web, start from a copy of this file instead.");
    page.note(
        "The functions are defined names (Formulas, Name Manager). Those that begin with WK_ are"
            + " their parts: leave them as they are.");

    page.section("Arguments");
    page.note(
        "Heights and z0 are in ft, and distances along the wind in MILES. With units \"m\" they are"
            + " in m and KM. Arguments in [brackets] may be left out.");
    page.note(
        "A length or a speed may carry its unit, as in \"1500 ft\" or \"140 mph\". A blank required"
            + " argument or an unknown word gives #VALUE!, and a number out of range gives #NUM!.");
    page.note(
        "A fetch is the ground upwind, with a row for each strip: its terrain, its length and, for"
            + " mixed ground, its shares of B and of D. The first or the last strip has a blank"
            + " length or \"inf\": that end is upwind.");
    page.note(
        "These definitions are tested in IronCalc, another spreadsheet engine, and have not been"
            + " run in Excel. Until a recalculation, the results above are those that windkz"
            + " stored.");
    return book;
  }

  private static void functions(Page page) {
    page.section("Functions");
    List<WorksheetFunction> functions =
        Catalogue.all().stream().filter(each -> Lambdas.has(each.name())).toList();
    Column signature = Column.text("Function", 4);
    Column help = Column.text("Gives", 5);
    Column example = Column.text("Example", 4);
    Column result = Column.of("Result", "0.00000").span(2).as(Look.RESULT);
    Table table = new Table(page, functions.size(), List.of(signature, help, example, result));
    for (int row = 0; row < functions.size(); row++) {
      WorksheetFunction function = functions.get(row);
      String call = function.example();
      table.put(row, signature, function.signature());
      table.put(row, help, function.help());
      table.put(row, example, call);
      table.put(row, result, Formula.live(call.replaceAll("([,;]) ", "$1")));
    }
  }
}
