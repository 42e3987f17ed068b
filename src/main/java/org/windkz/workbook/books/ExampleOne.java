package org.windkz.workbook.books;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Roughness;
import org.windkz.wind.Units;
import org.windkz.workbook.Book;
import org.windkz.workbook.Equation;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Printed;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Verdict;
import org.windkz.workbook.Verdicts;
import org.windkz.workbook.method.Constants;
import org.windkz.workbook.method.Measures;
import org.windkz.workbook.method.Shown;
import org.windkz.workbook.method.TerrainNames;
import org.windkz.workbook.sheets.ChangeInputs;
import org.windkz.workbook.sheets.ChangeWorking;
import org.windkz.workbook.sheets.GroundSteps;
import org.windkz.workbook.sheets.TransitionSheet;

/** The commentary's Example 1, in feet and in SI, with its misprints. */
final class ExampleOne {
  /** The exponent that the commentary uses in two places, where it has just derived 6.62. */
  private static final double STRAY_ALPHA = 6.19;

  /** How far the two systems' constants part. */
  private static final double BETWEEN_SYSTEMS = 0.002;

  private ExampleOne() {}

  static void write(Book book, Supplier<TerrainNames> names) {
    page(book, names, Units.FEET, "Example 1 ft");
    page(book, names, Units.METRES, "Example 1 SI");
  }

  private static void page(Book book, Supplier<TerrainNames> names, Units units, String name) {
    boolean feet = units == Units.FEET;
    Page page =
        book.page(
            name,
            "Example 1, "
                + (feet ? "in feet" : "in SI")
                + ": a building in a suburb, downwind of open country",
            Examples.TRANSITIONS);
    Inputs inputs = Inputs.underAnswer(page);
    ChangeInputs given = ChangeInputs.exampleOne(inputs, Measures.fixed(units), names.get(), units);
    TransitionSheet sheet = new TransitionSheet(inputs, given);
    Formula sound = inputs.check();
    Formula applies = inputs.unchanged();
    Steps steps = new Steps(page, true);
    ChangeWorking cells = sheet.forExample(steps, sound);

    Function<String, Printed> print = text -> Printed.of(text).loosened(feet ? 0 : BETWEEN_SYSTEMS);
    Slot mistaken = misprints(page, given.z(), cells, applies, feet);
    page.note(
        feet
            ? "The copy of the commentary that windkz was built from ends at x0, so F, ΔK and Kz"
                + " have no printed value here."
            : "The commentary works in feet and gives only the inputs and zg in metres, so 0.2 % is"
                + " allowed beyond the last printed digit.");
    if (book.callsFunctions()) {
      page.note(
          "Difference is the value minus the printed one or, where none is printed, minus that of"
              + " the windkz function.");
    }

    steps.compare("α,u", print.apply("9.5"), applies);
    steps.compare("zg,u", print.apply(feet ? "906" : "276"), applies);
    steps.compare("Kzu", print.apply("1.16"), applies);
    steps.compare("K33,u", print.apply("1.00"), applies);
    steps.compare("α,d", print.apply("6.62"), applies);
    steps.compare("zg,d", print.apply(feet ? "1273" : "388"), applies);
    steps.compare("Kzd", print.apply("0.77").reproducedBy(mistaken), applies);
    steps.compare("K33,d", print.apply("0.67"), applies);
    if (feet) {
      steps.compare("x0", print.apply("0.00241"), applies);
    }
    sheet.chart(cells);
    sheet.explain(name + " working", cells);
  }

  /** Writes the three misprints, and returns the cell that reproduces the printed Kzd. */
  private static Slot misprints(
      Page page, Slot z, ChangeWorking cells, Formula applies, boolean feet) {
    page.section("The commentary's three misprints");
    Table.Column what = Table.Column.text("What is wrong", 6);
    Table.Column working = Table.Column.text("Working with the misprint", 5);
    Table.Column printed = Table.Column.of("Printed", Styles.GENERAL);
    Table.Column mistaken = Table.Column.of("Gives", Styles.KZ);
    Table.Column right = Table.Column.of("Right", Styles.KZ);
    Table.Column verdict = Table.Column.of("Verdict", Styles.GENERAL);
    Table table = new Table(page, 3, List.of(what, working, mistaken, right, printed, verdict));
    Constants constants = cells.constants();
    GroundSteps d = cells.downwind();

    List<Equation> slips =
        List.of(
            Shown.powerLaw(PowerLaw.PEAK, z, constants.lowest(), d.zg(), STRAY_ALPHA),
            Shown.powerLaw(PowerLaw.PEAK, constants.reference(), d.zg(), STRAY_ALPHA),
            Equation.of(
                "{c2} × {z0}^(−{})",
                constants.c2(),
                cells.upwind().z0(),
                Roughness.GRADIENT_EXPONENT));
    List<String> faults =
        List.of(
            "Kzd is worked with α = 6.19, although 6.62 is derived just above it. The printed value"
                + " is 6 % too low, which is unsafe.",
            "The line for x0 shows K33,d as 0.62, which also comes from α = 6.19. Its printed"
                + " result, 0.00241 mi, needs 0.667.",
            "The exponent in zg appears as -0.125. Eq. C27.3-4 has +0.125, and the printed zg,u is"
                + " worked with that.");
    List<Double> inPrint = List.of(0.77, 0.62, feet ? 906.0 : 276.0);
    List<Slot> rightValues = List.of(d.kz(), cells.k33d(), cells.upwind().zg());
    for (int row = 0; row < table.size(); row++) {
      table.put(row, what, faults.get(row));
      table.put(
          row, working, slips.get(row).shown(table.put(row, mistaken, slips.get(row).live())));
      table.put(row, printed, inPrint.get(row));
      table.put(row, right, rightValues.get(row));
    }
    table.at(2, mistaken).restyle(page, Look.VALUE, Styles.ONE);
    table.at(2, right).restyle(page, Look.VALUE, Styles.ONE);
    for (int row = 0; row < table.size(); row++) {
      // The first two printed values follow the misprint; the third follows the right equation.
      Slot follows = table.at(row, row < 2 ? mistaken : right);
      Slot other = table.at(row, row < 2 ? right : mistaken);
      Formula shown =
          Formula.of(
              "IF(AND(ABS({0}-{2})<={3},ABS({1}-{2})>{3}),{4},{5})",
              follows,
              other,
              table.at(row, printed),
              row < 2 ? 0.005 : 0.5,
              Verdict.MISPRINT.word(),
              Verdict.DIFFERS.word());
      page.verdict(table.put(row, verdict, Verdicts.onlyIf(applies, shown)));
    }
    return table.at(0, mistaken);
  }
}
