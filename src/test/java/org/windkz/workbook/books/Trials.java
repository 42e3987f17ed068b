package org.windkz.workbook.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.DynamicTest;
import org.windkz.LibreOffice;
import org.windkz.Sheets;
import org.windkz.workbook.Book;
import org.windkz.workbook.Target;

/**
 * Sheets with inputs typed in, and what must hold once LibreOffice has computed them from scratch.
 */
final class Trials {
  private static final Map<String, Book> BOOKS = new HashMap<>(Templates.books(Target.PLAIN));

  static {
    BOOKS.putAll(Examples.books(Target.PLAIN));
  }

  private record Trial(String name, XSSFWorkbook book, String sheet, Consumer<Sheet> check) {}

  private final List<Trial> trials = new ArrayList<>();

  /** A template or an example as it is written. */
  static XSSFWorkbook book(String name) {
    return Sheets.open(BOOKS.get(name + ".xlsx"));
  }

  /** Adds a trial, and returns its sheet for further typing. Inputs go by their labels. */
  Sheet fill(String book, String name, Map<String, Object> inputs, Consumer<Sheet> check) {
    XSSFWorkbook copy = book(book);
    Sheet sheet = copy.getSheet(name);
    inputs.forEach((label, content) -> Sheets.type(Sheets.value(sheet, label), content));
    trials.add(new Trial(name + " " + new TreeMap<>(inputs), copy, name, check));
    return sheet;
  }

  /**
   * Adds a trial whose answer must be a refusal with some words, and whose result must be empty.
   */
  Sheet refused(String book, String name, Map<String, Object> inputs, String words, String result) {
    return fill(
        book,
        name,
        inputs,
        sheet -> {
          assertThat(answer(sheet)).startsWith("NO RESULT").contains(words);
          assertThat(Sheets.text(Sheets.value(sheet, result))).isEmpty();
        });
  }

  /** Recalculates them all. No cell may be an error, and every equation shown must add up. */
  Stream<DynamicTest> run(Path scratch, Locale locale) throws Exception {
    List<XSSFWorkbook> results =
        LibreOffice.recalculate(trials.stream().map(Trial::book).toList(), scratch, locale);
    return IntStream.range(0, trials.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    trials.get(i).name(),
                    () -> {
                      Sheet sheet = results.get(i).getSheet(trials.get(i).sheet());
                      assertThat(Sheets.texts(sheet)).noneMatch(text -> text.startsWith("#"));
                      trials.get(i).check().accept(sheet);
                      Checker.rework(sheet);
                    }));
  }

  /** The sentence under the title block. */
  static String answer(Sheet sheet) {
    return Sheets.text(sheet.getRow(4).getCell(0));
  }

  /** Labels and values in turn. */
  static Map<String, Object> inputs(Object... pairs) {
    Map<String, Object> inputs = new TreeMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      inputs.put((String) pairs[i], pairs[i + 1]);
    }
    return inputs;
  }

  static void assertValue(Sheet sheet, String label, double expected) {
    assertThat(Sheets.number(Sheets.value(sheet, label)))
        .as(label)
        .isCloseTo(expected, within(1e-9));
  }

  /** Holds a row of twelve values to a function of the row above it. */
  static void assertCurve(List<Double> xs, List<Double> ys, DoubleUnaryOperator expected) {
    assertThat(ys).hasSize(12);
    for (int i = 0; i < ys.size(); i++) {
      assertThat(ys.get(i))
          .as("at " + xs.get(i))
          .isCloseTo(expected.applyAsDouble(xs.get(i)), within(1e-9));
    }
  }
}
