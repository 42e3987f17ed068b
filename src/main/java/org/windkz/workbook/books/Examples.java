package org.windkz.workbook.books;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.windkz.wind.Units;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Target;
import org.windkz.workbook.Verdict;
import org.windkz.workbook.fetch.StripInputs;
import org.windkz.workbook.method.Measures;
import org.windkz.workbook.method.TerrainNames;
import org.windkz.workbook.parent.ParentSheet;
import org.windkz.workbook.sheets.FetchSheet;

/** The workbooks of worked examples. */
public final class Examples {
  static final String TRANSITIONS = "ASCE 7-10, Commentary C27.3.1";
  static final String ROUGHNESS = "ASCE 7-10, Commentary C26.7";

  private static final List<Verdict> COUNTED =
      List.of(
          Verdict.OK,
          Verdict.NEAR,
          Verdict.MISPRINT,
          Verdict.DIFFERS,
          Verdict.NO_FUNCTION,
          Verdict.NOT_APPLICABLE);

  private Examples() {}

  /** Each example as a book of its own, and all of them behind a live summary, by file name. */
  public static Map<String, Book> books(Target target) {
    Map<String, Shelf.Content> examples = new LinkedHashMap<>();
    examples.put("example-1.xlsx", ExampleOne::write);
    examples.put("coastal-waterway.xlsx", Examples::waterway);
    examples.put("parent-model.xlsx", ParentSheet::write);
    examples.put("roughness-length.xlsx", (book, names) -> RoughnessExamples.write(book));
    examples.put("printed-tables.xlsx", (book, names) -> TableExamples.write(book));

    Map<String, Shelf.Content> all = new LinkedHashMap<>(examples);
    all.put(
        "summary.xlsx",
        (book, names) -> {
          Page summary =
              book.page(
                  "Summary",
                  "Worked examples: summary of the verdicts",
                  "ASCE 7 and AASHTO LTS, as each sheet says");
          examples.values().forEach(example -> example.write(book, names));
          summarise(summary);
        });
    return Shelf.make(all, target);
  }

  private static void waterway(Book book, Supplier<TerrainNames> names) {
    Page page =
        book.page(
            "Coastal waterway",
            "Several changes of roughness: sea, town, waterway, town",
            TRANSITIONS + ", Fig. C27.3-1");
    Inputs inputs = Inputs.underAnswer(page);
    Measures feet = Measures.fixed(Units.FEET);
    new FetchSheet(inputs, feet, feet.heightInput(inputs, "C27.3.1", Formula.number(50)))
        .forExample(
            names.get(),
            List.of(
                new StripInputs.Given("Sea", Formula.number(0.01), Formula.EMPTY, Formula.EMPTY),
                strip("Town on the outer strip of land", 1, 1),
                strip("Waterway", 0.01, 2),
                strip("Town", 1, 0.1)));
    page.note(
        "The arrangement is that of the commentary's figure. Its dimensions could not be confirmed,"
            + " so nothing here is compared with a printed value.");
  }

  private static StripInputs.Given strip(String description, double z0, double miles) {
    return new StripInputs.Given(
        description, Formula.number(z0), Formula.number(miles), Formula.text("mi"));
  }

  private static void summarise(Page page) {
    page.section("Verdicts on the sheets of this workbook, counted live");
    List<Page> sheets = page.book().pages().stream().filter(Page::hasVerdicts).toList();
    Column sheet = Column.text("Sheet", 2);
    Column title = Column.text("Example", 5);
    List<Column> counts =
        COUNTED.stream().map(verdict -> Column.of(verdict.word(), Styles.GENERAL)).toList();
    Column overall = Column.of("Verdict", Styles.GENERAL).span(2);
    Table table =
        new Table(
            page,
            sheets.size(),
            Stream.of(List.of(sheet, title), counts, List.of(overall))
                .flatMap(List::stream)
                .toList());
    for (int row = 0; row < sheets.size(); row++) {
      table.put(row, sheet, sheets.get(row).name());
      table.put(row, title, sheets.get(row).title());
      Map<Verdict, Slot> count = new EnumMap<>(Verdict.class);
      for (int i = 0; i < COUNTED.size(); i++) {
        count.put(
            COUNTED.get(i), table.put(row, counts.get(i), sheets.get(row).count(COUNTED.get(i))));
      }
      // The worst verdict on the sheet; a sheet whose inputs are refused has none.
      Formula worst = Formula.text("No result");
      for (Verdict verdict :
          List.of(
              Verdict.OK,
              Verdict.NEAR,
              Verdict.MISPRINT,
              Verdict.NOT_APPLICABLE,
              Verdict.NO_FUNCTION,
              Verdict.DIFFERS)) {
        worst =
            Formula.of(
                "IF({0}>0,{1},{2})", requireNonNull(count.get(verdict)), verdict.word(), worst);
      }
      page.verdict(table.put(row, overall, worst));
    }
    page.section("What the verdicts mean");
    page.note(
        "OK: the formula gives the printed value to its last digit and, where a windkz function is"
            + " called, the two agree to 1e-9.");
    page.note(
        "NEAR: the printed table is not the rounded formula, but is within 0.015 of it. The"
            + " standard permits both.");
    page.note(
        "MISPRINT: the commentary is wrong, and the sheet shows how. Example 1 has three; the one"
            + " in Kzd is also marked at its step.");
    page.note(
        "DIFFERS: an unexplained difference. NOT RUN: a windkz function gave an error, as it"
            + " does where the add-in is missing.");
    page.note(
        "N/A: not applicable. An input was changed, so the printed value is no longer the answer.");
    page.note(
        "The coastal waterway, the parent model and the survey have no printed values, so they have"
            + " verdicts only where windkz functions are called.");
  }
}
