package org.windkz.workbook.books;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.windkz.file.OutputFiles;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.host.poi.Spelling;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Spill;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Target;
import org.windkz.workbook.Verdict;

/**
 * The workbook that tests the Excel add-in where it is installed. It is stored without results, so
 * only a real calculation can show PASS. Whether the numbers are right is judged apart from how
 * Jinx behaves, which we can only guess.
 */
public final class SelfTest {
  private static final String NOT_RUN = "NOT RUN";
  private static final Pattern CALL = Pattern.compile("\\b[A-Z][A-Z0-9_]*(?=\\()");

  /** One of the two verdicts at the top, with the count of the lines that pass. */
  private record Summary(String question, Slot count, Slot verdict) {}

  private final Book book = new Book(Target.EXCEL);
  private final Page page =
      book.page(
          "Self-test",
          "Self-test of the windkz add-in for Excel",
          "Expected values are those of the windkz library",
          List.of(38, 48, 14, 14, 15, 24));

  private SelfTest() {}

  /** Writes the workbook to the file that the argument names. The build calls this. */
  public static void main(String[] arguments) {
    Path file = Path.of(arguments[0]).toAbsolutePath();
    OutputFiles.makeFolder(requireNonNull(file.getParent()));
    OutputFiles.write(file, make()::writeTo, System.err::println);
  }

  static Book make() {
    return new SelfTest().write();
  }

  private Book write() {
    page.section("Result");
    Summary numbers = summary("Are the numbers right?");
    Summary behaviour = summary("Does this Excel behave as the manual says?");
    page.note(
        "You can use the add-in if the first verdict is PASS. DIFFERS in the second makes no number"
            + " wrong: each such line below says what to do.");
    page.note(
        "If the verdicts are "
            + NOT_RUN
            + ", enable editing and press Ctrl+Alt+F9. If every line shows #NAME?, Excel has not"
            + " loaded the add-in.");

    page.section("Cells that the checks read");
    Column heights = Column.of("Heights, ft; the last is blank", Styles.GENERAL);
    Column terrain = Column.of("Fetch: z0, ft", Styles.GENERAL);
    Column length = Column.of("Fetch: length, mi", Styles.GENERAL);
    Column spilled = Column.of("KZ of the heights", Styles.FINE);
    Table data = new Table(page, 3, List.of(heights, terrain, length, spilled));
    data.put(0, heights, 30);
    data.put(1, heights, 66);
    data.put(0, terrain, 0.066);
    data.put(1, terrain, 1);
    data.put(1, length, 0.37);
    Formula two = data.at(0, heights).through(data.at(1, heights));
    Spill.write(
        page, data.at(0, spilled), data.at(1, spilled), book.call("KZ", two, 1).orElseThrow());
    Object[] cells = {
      data.at(2, heights),
      two,
      data.all(heights),
      data.at(0, terrain).through(data.at(2, length)),
      data.at(1, spilled)
    };

    checks(numbers, HostCheck.numbers(), cells, Verdict.PASS, Verdict.FAIL);
    checks(behaviour, HostCheck.behaviours(), cells, Verdict.OK, Verdict.DIFFERS);

    book.finish();
    page.storeResults(NOT_RUN);
    return book;
  }

  private Summary summary(String question) {
    Line line = page.line();
    line.add(2, Look.LABEL, Formula.text(question));
    return new Summary(
        question,
        line.add(2, Look.VALUE, Styles.GENERAL),
        page.verdict(line.add(1, Look.RESULT, Styles.GENERAL)));
  }

  private void checks(
      Summary summary, List<HostCheck> checks, Object[] cells, Verdict good, Verdict bad) {
    page.section(summary.question());
    Column what = Column.text("Check", 1);
    Column shown = Column.text("Formula", 1);
    Column expected = Column.of("Expected", "0.000000");
    Column got = Column.of("Excel gives", "0.000000");
    Column verdict = Column.of("Verdict", Styles.GENERAL);
    Column advice = Column.text("What to do", 1);
    // An unknown function gives no number either, so every check needs this too.
    Formula loaded = Formula.of("ISTEXT({0})", book.call("WIND_VERSION").orElseThrow());
    Table table =
        new Table(page, checks.size(), List.of(what, shown, expected, got, verdict, advice));
    for (int row = 0; row < checks.size(); row++) {
      HostCheck check = checks.get(row);
      Slot result = table.at(row, got);
      Spill.write(page, result, result, filled(stored(check.formula()), cells));
      table.put(row, what, check.what());
      table.put(
          row, shown, "=" + filled(check.formula(), cells).source().replaceAll("'[^']*'!|\\$", ""));
      Value value = check.expected().orElse(Value.of("no number"));
      Slot wanted =
          table.put(
              row, expected, value instanceof Value.Num number ? number.value() : value.plain());
      Formula holds =
          check.expected().isPresent()
              ? agrees(result, wanted, value)
              : Formula.of("NOT(ISNUMBER({0}))", result);
      Slot judged =
          page.verdict(
              table.put(
                  row,
                  verdict,
                  Formula.of("IF(AND({0},{1}),{2},{3})", loaded, holds, good.word(), bad.word())));
      table.put(
          row,
          advice,
          Formula.of(
              "IF({0}={1},{2},IF({3},{4},{5}))",
              judged, good.word(), "", loaded, check.advice(), "Load the add-in."));
    }
    Formula passed = Formula.of("COUNTIF({0},{1})", table.all(verdict), good.word());
    summary.count().set(Formula.join(passed, " of " + checks.size()));
    summary
        .verdict()
        .set(Formula.of("IF({0}={1},{2},{3})", passed, checks.size(), good.word(), bad.word()));
  }

  /** A formula with our functions spelt as Excel stores an add-in's. */
  private static String stored(String formula) {
    return CALL.matcher(formula)
        .replaceAll(
            name ->
                Catalogue.find(name.group()).isPresent()
                    ? Spelling.EXCEL.of(name.group())
                    : name.group());
  }

  private static Formula filled(String formula, Object[] cells) {
    return formula.matches(".*\\{\\d}.*") ? Formula.of(formula, cells) : Formula.live(formula);
  }

  private static Formula agrees(Slot result, Slot wanted, Value expected) {
    if (expected instanceof Value.Failure failure) {
      return Formula.of(
          "IF(ISERROR({0}),ERROR.TYPE({0})=ERROR.TYPE({1}),FALSE)",
          result, Formula.live(failure.code().text()));
    }
    return expected instanceof Value.Num
        ? Formula.of("IF(ISNUMBER({0}),ABS({0}-{1})<=1E-9*MAX(1,ABS({1})),FALSE)", result, wanted)
        : Formula.of("IF(ISTEXT({0}),EXACT({0},{1}),FALSE)", result, wanted);
  }
}
