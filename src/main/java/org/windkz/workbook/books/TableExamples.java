package org.windkz.workbook.books;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.windkz.wind.Aashto;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.KzTable;
import org.windkz.wind.Numbers;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;
import org.windkz.workbook.Book;
import org.windkz.workbook.Equation;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Verdict;
import org.windkz.workbook.Verdicts;
import org.windkz.workbook.method.Equations;
import org.windkz.workbook.method.Shown;

/** The printed tables of AASHTO and ASCE 7 beside their formulas. */
final class TableExamples {
  private static final double ROUNDING = 0.005;
  private static final double SCATTER = 0.015;

  /** The row of each table that is also worked in full. */
  private static final int SHOWN_ROW = 6;

  private record Case(String heading, Exposure exposure, Procedure procedure) {}

  private static final List<Case> CASES =
      List.of(
          new Case("B, 30 ft floor", Exposure.B, Procedure.ENVELOPE),
          new Case("B", Exposure.B, Procedure.DIRECTIONAL),
          new Case("C", Exposure.C, Procedure.DIRECTIONAL),
          new Case("D", Exposure.D, Procedure.DIRECTIONAL));

  private TableExamples() {}

  static void write(Book book) {
    aashto(book);
    asce(
        book,
        Edition.ASCE_7_10,
        "ASCE 7-05 to 7-16",
        "ASCE 7-05 Table 6-3, 7-10 Table 27.3-1, 7-16 Table 26.10-1 (second-hand)");
    asce(book, Edition.ASCE_7_22, "ASCE 7-22", "ASCE 7-22 Table 26.10-1 (second-hand)");
  }

  private static void aashto(Book book) {
    Page page =
        book.page(
            "AASHTO LTS",
            "AASHTO Table 3.8.4-1 beside its formula",
            "AASHTO LTS, Article 3.8.4 and Eq. C3.8.4-1");
    PowerLaw law = Aashto.LTS.profile(Units.METRES);
    page.section(
        Numbers.fill(
            "Kz = {} × (z / zg)^(2 / {}), with zg = {} m ({} ft) and z at least {} m",
            law.peak(),
            law.alpha(),
            law.gradientHeight(),
            Aashto.LTS.profile(Units.FEET).gradientHeight(),
            law.lowestHeight()));
    Column printed = Column.of("Printed Kz", Styles.TWO);
    List<Column> columns = new ArrayList<>(List.of(printed));
    List<Consumer<Table>> fills = new ArrayList<>();
    Map<Units, Column> heights = new EnumMap<>(Units.class);
    for (Units units : List.of(Units.METRES, Units.FEET)) {
      String unit = units.height().symbol();
      Column z = Column.of("z, " + unit, Styles.ONE);
      heights.put(units, z);
      Column formula = Column.of("Eq. C3.8.4-1, from " + unit, Styles.FINE).span(2);
      Column function = Column.of("windkz", Styles.FINE);
      Column difference =
          Column.of("Difference", Styles.DIFFERENCE).span(book.callsFunctions() ? 1 : 2);
      Column verdict = Column.of("Verdict", Styles.GENERAL).span(2);
      columns.addAll(
          book.callsFunctions()
              ? List.of(z, formula, function, difference, verdict)
              : List.of(z, formula, difference, verdict));
      fills.add(
          table -> {
            for (int i = 0; i < table.size(); i++) {
              int row = i;
              KzTable.Row given = Aashto.table(units).rows().get(row);
              Slot height = table.put(row, z, given.z());
              Slot kz =
                  table.put(row, formula, Equations.powerLaw(Aashto.LTS.profile(units), height));
              Slot off =
                  table.put(
                      row,
                      difference,
                      Formula.of("{0}-{1}", kz, table.put(row, printed, given.kz())));
              Formula ok = Verdicts.okIf(Formula.of("ABS({0})<={1}", off, ROUNDING));
              page.verdict(
                  table.put(
                      row,
                      verdict,
                      book.call("KZ_AASHTO", height, unit)
                          .map(call -> Verdicts.function(kz, table.put(row, function, call), ok))
                          .orElse(ok)));
            }
          });
    }
    Table table = new Table(page, Aashto.table(Units.METRES).rows().size(), columns);
    fills.forEach(fill -> fill.accept(table));
    for (Units units : List.of(Units.METRES, Units.FEET)) {
      inFull(
          page,
          "From " + units.height().symbol(),
          Aashto.LTS.profile(units),
          table.at(SHOWN_ROW, requireNonNull(heights.get(units))),
          units);
    }
    page.note(
        "The specification's lowest z is \"5 m (16 ft)\". windkz takes exactly 5 m in both systems:"
            + " 16 ft would give 0.860 where the table has 0.87. Kz = 1.0 is also permitted below"
            + " 10 m (33 ft).");
  }

  private static void asce(Book book, Edition edition, String name, String standard) {
    Page page = book.page(name, name + ": the printed table beside its formula", standard);
    page.section(
        Numbers.fill("Kz = {} × (z / zg)^(2/α); ", edition.profile(Exposure.B, Units.FEET).peak())
            + Arrays.stream(Exposure.values())
                .map(
                    exposure -> {
                      PowerLaw law = edition.profile(exposure, Units.FEET);
                      return exposure
                          + Numbers.fill(": α = {}, zg = {} ft", law.alpha(), law.gradientHeight());
                    })
                .collect(joining("; ")));
    Column z = Column.of("z, ft", Styles.GENERAL);
    Column verdict = Column.of("Verdict", Styles.GENERAL).span(2);
    List<Column> columns = new ArrayList<>(List.of(z));
    for (Case each : CASES) {
      columns.addAll(
          List.of(
              Column.of(each.heading() + "\nprinted", Styles.TWO),
              Column.of(each.heading() + "\nformula", Styles.FINE),
              Column.of("Difference", Styles.DIFFERENCE)));
    }
    columns.add(verdict);
    Table table =
        new Table(
            page,
            edition.table(Exposure.B, Units.FEET, Procedure.DIRECTIONAL).rows().size(),
            columns);
    for (int row = 0; row < table.size(); row++) {
      List<Formula> sizes = new ArrayList<>();
      for (int c = 0; c < CASES.size(); c++) {
        Case each = CASES.get(c);
        KzTable.Row given =
            edition.table(each.exposure(), Units.FEET, each.procedure()).rows().get(row);
        Slot printed = table.put(row, columns.get(3 * c + 1), given.kz());
        Slot formula =
            table.put(
                row,
                columns.get(3 * c + 2),
                Equations.powerLaw(
                    edition.profile(each.exposure(), Units.FEET, each.procedure()),
                    table.put(row, z, given.z())));
        sizes.add(
            Formula.of(
                "ABS({0})",
                table.put(row, columns.get(3 * c + 3), Formula.of("{0}-{1}", formula, printed))));
      }
      page.verdict(
          table.put(
              row,
              verdict,
              Formula.of(
                  "IF({0}<={1},{2},IF({0}<={3},{4},{5}))",
                  Formula.call("MAX", sizes),
                  ROUNDING,
                  Verdict.OK.word(),
                  SCATTER,
                  Verdict.NEAR.word(),
                  Verdict.DIFFERS.word())));
    }
    for (Exposure exposure : Exposure.values()) {
      inFull(
          page,
          "Exposure " + exposure,
          edition.profile(exposure, Units.FEET),
          table.at(SHOWN_ROW, z),
          Units.FEET);
    }
    page.note(
        Numbers.fill(
                "OK: the whole row is the rounded formula. NEAR: within {} of it. The standard"
                    + " permits both the table and the formula. ",
                SCATTER)
            + "The 30 ft floor in B is for the envelope procedure, and for components and cladding"
            + " in 7-05 and 7-10.");
    if (book.callsFunctions()) {
      functions(page, edition, table, z, c -> columns.get(3 * c + 2));
    }
  }

  /** Writes one value of a table with its numbers in. */
  private static void inFull(Page page, String label, PowerLaw law, Slot z, Units units) {
    Equation equation =
        Shown.powerLaw(law.peak(), z, law.lowestHeight(), law.gradientHeight(), law.alpha());
    Line line = page.line();
    line.add(
        4, Look.LABEL, Formula.join(label + ", in full at z = ", z, " " + units.height().symbol()));
    Slot working = line.add(9, Look.TEXT, Styles.GENERAL);
    working.set(
        Formula.join(
            "Kz = ", equation.shown(line.add(2, Look.RESULT, Styles.FINE).set(equation.live()))));
  }

  private static void functions(
      Page page, Edition edition, Table formulas, Column height, IntFunction<Column> formula) {
    page.section("The same formulas against KZ_ASCE");
    Column z = Column.of("z, ft", Styles.GENERAL).span(3);
    List<Column> columns = new ArrayList<>(List.of(z));
    CASES.forEach(
        each ->
            columns.addAll(
                List.of(
                    Column.of(each.heading(), Styles.KZ),
                    Column.of("Verdict", Styles.GENERAL).span(2))));
    Table table = new Table(page, formulas.size(), columns);
    for (int row = 0; row < table.size(); row++) {
      Slot at = table.put(row, z, formulas.at(row, height));
      for (int c = 0; c < CASES.size(); c++) {
        Case each = CASES.get(c);
        Slot called =
            table.put(
                row,
                columns.get(2 * c + 1),
                page.book()
                    .call(
                        "KZ_ASCE",
                        at,
                        each.exposure().name(),
                        edition.label(),
                        "ft",
                        each.procedure().label())
                    .orElseThrow());
        page.verdict(
            table.put(
                row,
                columns.get(2 * c + 2),
                Verdicts.function(
                    formulas.at(row, formula.apply(c)), called, Formula.text(Verdict.OK.word()))));
      }
    }
  }
}
