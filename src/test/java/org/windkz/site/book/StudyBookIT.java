package org.windkz.site.book;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.windkz.LibreOffice;
import org.windkz.Sheets;
import org.windkz.cli.Cli;
import org.windkz.site.Basis;
import org.windkz.site.Sectors;
import org.windkz.site.Setting;
import org.windkz.site.Study;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Units;
import org.windkz.workbook.Target;

/** LibreOffice, computing the blank study from scratch once it is filled in, against the Java. */
class StudyBookIT {
  /** The method's table of several changes, at 50 ft. */
  private static final List<String> SEVERAL_CHANGES =
      List.of(
          "1 528, 0.01 10560, 1 5280, 0.01",
          "1 528, 0.01",
          "1 264, 0.9 264, 0.01",
          "1 422.4, 0.066 105.6, 0.01",
          "0.066 105600, 0.01 52.8, 1",
          "0.01 52.8, 1 105.6, 0.01",
          "1 52.8, 0.01 105.6, 1 15840, 0.01",
          "0.066 105600, 1 52.8, 0.01");

  /** Its table of the rule, for h = 25 ft, and the two cases that the stations forget. */
  private static final List<String> PATCHY =
      List.of(
          "B 100, C 60, B",
          "B 700, C 250, B",
          "B 700, C 400, B",
          "B 50, C 200, B",
          "B 1200, C 300, D",
          "B 100, D 3000, C 30, D",
          "B 100, D 3000, B 2000, D",
          "B 300, D 50, B 2000, D");

  private static final List<String> FORGOTTEN =
      List.of("D 4000, B", "D 220, B 650, D", "C 300, B 1000, D");

  /** Holds the books until LibreOffice has computed them all in one run. */
  private record Trial(
      String name, XSSFWorkbook book, Consumer<XSSFWorkbook> check, Optional<Study> study) {}

  private final List<Trial> trials = new ArrayList<>();

  @TestFactory
  Stream<DynamicTest> libreOfficeAgreesWithTheJava(@TempDir Path scratch) throws Exception {
    for (Units units : Units.values()) {
      tables(units);
      mixed(units);
    }
    edits();
    written(scratch);
    trials.add(
        new Trial(
            "the blank study shows no error",
            Sheets.open(StudyBook.blank(Target.PLAIN)),
            book ->
                assertThat(Sheets.cells(book).map(Sheets::text))
                    .noneMatch(text -> text.startsWith("#")),
            Optional.empty()));
    List<XSSFWorkbook> results =
        LibreOffice.recalculate(trials.stream().map(Trial::book).toList(), scratch);
    return IntStream.range(0, trials.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    trials.get(i).name(),
                    () -> {
                      trials.get(i).check().accept(results.get(i));
                      trials
                          .get(i)
                          .study()
                          .ifPresent(
                              study -> readsBack(scratch.resolve("out/" + i + ".xlsx"), study));
                    }));
  }

  @Test
  void theWorkingHasTheReadersDecimalSign(@TempDir Path scratch) throws Exception {
    FilledStudy filled =
        new FilledStudy(Units.FEET, 15, "7-16")
            .set(Setting.SPEED, 115.5)
            .ground(List.of("D 220, B 650.5, D", "B 1200, C"));
    XSSFWorkbook book =
        LibreOffice.recalculate(List.of(filled.book), scratch, Locale.GERMANY).get(0);
    assertThat(kz(book, "Interpolated Kz", 0))
        .isCloseTo(filled.study().result("NE").orElseThrow().interpolated().kz(), within(1e-9));
    assertThat(Sheets.texts(book.getSheet("Exposure")))
        .anyMatch(text -> text.endsWith("0,00256 × 0,8489 × 1,0000 × 1 × 1,0000 × 115,5²"));
    assertThat(Sheets.texts(book.getSheet("Summary")))
        .anyMatch(
            text -> text.contains("B ends 870,5 ft upwind, which is not beyond the 1.500 ft"));
    assertThat(Sheets.cells(book).map(Sheets::text)).noneMatch(text -> text.startsWith("#"));
  }

  private void agrees(String name, FilledStudy filled, Consumer<XSSFWorkbook> also) {
    Study study = filled.study();
    trials.add(
        new Trial(
            name,
            Sheets.copy(filled.book),
            also.andThen(book -> Agreement.check(study, book)),
            Optional.of(study)));
  }

  /** The command reads the same study from the file that LibreOffice saved. */
  private static void readsBack(Path file, Study expected) {
    SavedStudy saved = SavedStudy.in(file).orElseThrow();
    Basis basis = saved.settings().basis();
    Study study = new Study(saved.site(basis.units()), basis);
    for (String direction : expected.site().directions().keySet()) {
      assertThat(study.result(direction))
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
          .isEqualTo(expected.result(direction));
    }
  }

  private void tables(Units units) {
    double foot = LengthUnit.FOOT.to(units.height(), 1);
    UnaryOperator<List<String>> converted =
        rows ->
            rows.stream()
                .map(
                    row ->
                        Pattern.compile("[\\d.]+")
                            .matcher(row)
                            .replaceAll(number -> "" + foot * Double.parseDouble(number.group())))
                .toList();
    double close = units == Units.FEET ? 5e-5 : 3e-3;
    agrees(
        "several changes, " + units,
        new FilledStudy(units, 50 * foot, "7-10").ground(converted.apply(SEVERAL_CHANGES)),
        book -> {
          double[] guarded = {1.0652, 1.0652, 1.0652, 1.0652, 1.0924, 1.1858, 0.8549, 1.2377};
          IntStream.range(0, guarded.length)
              .forEach(
                  row ->
                      assertThat(kz(book, "By the stations", row))
                          .isCloseTo(guarded[row], within(close)));
          assertThat(kz(book, "By the weighted sum", 0)).isCloseTo(1.0360, within(close));
          assertThat(kz(book, "By the weighted sum", 2)).isCloseTo(1.0665, within(close));
        });
    agrees(
        "the rule, " + units,
        new FilledStudy(units, 25 * foot, "7-22")
            .set(Setting.SPEED, 150 * foot)
            .ground(converted.apply(PATCHY)),
        book -> assertThat(letters(book)).isEqualTo("BBCCCDDB"));
    for (int row = 1; row <= 2; row++) {
      int at = row;
      agrees(
          "forgotten ground at " + 15 * row + " ft, with empty sectors, " + units,
          new FilledStudy(units, 15 * row * foot, "7-16").ground(converted.apply(FORGOTTEN)),
          book -> {
            assertThat(letters(book)).startsWith("C");
            assertThat(kz(book, "By the stations", at))
                .isCloseTo(at == 1 ? 0.7134 : 0.8541, within(2 * close + 0.01 * (1 - foot)));
            assertThat(kz(book, "By the weighted sum", at))
                .isCloseTo(at == 1 ? 0.9573 : 1.0010, within(2 * close + 0.01 * (1 - foot)));
          });
    }
  }

  private void mixed(Units units) {
    FilledStudy mixed =
        new FilledStudy(units, 5, "7-16")
            .ground(
                List.of(
                    "0.4:0.75:0",
                    "0.4:0.7499:0",
                    "B 400, 0.2:0.5:0 400, B",
                    "B 400, 0.2:0.4999:0 400, B",
                    "0.1:0.6:0.333333333333",
                    "0.1:0.6:0.3333",
                    "0.002:0.5:0.5 100, B 0, 0.3:0.9:0.1 40, D 0, sea",
                    "B 0, C 0, D"));
    agrees(
        "mixed strips and strips of no length, " + units,
        mixed,
        book -> assertThat(letters(book)).isEqualTo("BCBCDCDD"));
  }

  /** One book, edited again and again. */
  private void edits() {
    FilledStudy filled =
        new FilledStudy(Units.METRES, 4, "7-05")
            .set(Setting.SPEED, 45)
            .set(Setting.KD, 0.85)
            .set(Setting.IMPORTANCE, 1.15)
            .set(Setting.PROCEDURE, "cladding")
            .set(Setting.SHAPE, "ridge")
            .set(Setting.HILL, 18)
            .set(Setting.HALF_LENGTH, 40)
            .set(Setting.CREST, 0)
            .set(Setting.KZT_FROM, "ne, S")
            .ground(PATCHY.stream().map(row -> row.replace("B 100, C", "A 900, C")).toList());
    agrees(
        "7-05, cladding and a ridge at its SI limit",
        filled,
        book ->
            assertThat(Sheets.texts(book.getSheet("Summary")))
                .anyMatch(text -> text.contains("hurricane")));
    filled
        .set(Setting.EDITION, "ASCE 7-16")
        .set(Setting.IMPORTANCE, 1)
        .set(Setting.ELEVATION, 900)
        .set(Setting.HILL, 17.99)
        .set(Setting.METHOD, "stepwise")
        .set(Setting.PROCEDURE, "envelope")
        .set(Setting.KZT_FROM, "");
    agrees("7-16, stepwise, and the ridge too low for B", filled, book -> {});
    filled
        .set(Setting.HEIGHT, 47.5)
        .set(Setting.LEAST_EXPOSURE, "C")
        .set(Setting.METHOD, "weighted")
        .set(Setting.KZT, 1.3);
    Setting.FEATURE.forEach(each -> filled.set(each, ""));
    List<String> ground = new ArrayList<>(PATCHY);
    ground.set(3, "");
    agrees(
        "a given Kzt, a lowest exposure and an emptied sector",
        filled.ground(ground),
        book -> assertThat(letters(book)).doesNotContain("B"));
  }

  /** What the command writes, with centred sectors, a long one, and one that is missing. */
  private void written(Path scratch) throws IOException {
    Path site = scratch.resolve("site.csv");
    Path out = scratch.resolve("written.xlsx");
    Files.writeString(
        site,
        "sector,terrain,length (m)\n"
            + "N,B,45\nN,0.2,30\nN,sea,300\n".repeat(4)
            + "N,D,\nNE,B,300\nNE,chaotic,900 km\nNE,D,\nE,C,\nSE,C,\nS,C,\nSW,D,\nW,A,\n");
    assertThat(
            Cli.run(
                    "site",
                    site.toString(),
                    "--height",
                    "12",
                    "--units",
                    "m",
                    "--z0-unit",
                    "m",
                    "--edition",
                    "7-22",
                    "--speed",
                    "50",
                    "--out",
                    out.toString())
                .exit())
        .isEqualTo(1);
    SavedStudy saved = SavedStudy.in(out).orElseThrow();
    Study study = new Study(saved.site(Units.METRES), saved.settings().basis());
    XSSFWorkbook stored = Sheets.open(out);
    trials.add(
        new Trial(
            "the stored results of a written study",
            stored,
            book -> {
              Sheets.assertSameResults(stored, book);
              Agreement.check(study, book);
            },
            Optional.of(study)));
  }

  private static double kz(XSSFWorkbook book, String heading, int row) {
    return Sheets.number(
        Sheets.inTable(book.getSheet("Interpolation"), "Each sector, at", heading, row));
  }

  private static String letters(XSSFWorkbook book) {
    return IntStream.range(0, Sectors.USUAL.size())
        .mapToObj(
            row ->
                Sheets.text(
                    Sheets.inTable(
                        book.getSheet("Summary"), "The ground in each", "Exposure", row)))
        .collect(joining());
  }
}
