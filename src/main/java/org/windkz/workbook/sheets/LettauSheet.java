package org.windkz.workbook.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.windkz.wind.Lettau;
import org.windkz.wind.Numbers;
import org.windkz.wind.Roughness;
import org.windkz.wind.RoughnessCategory;
import org.windkz.wind.Working;
import org.windkz.workbook.Equation;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Validation;
import org.windkz.workbook.method.Equations;
import org.windkz.workbook.method.Measures;
import org.windkz.workbook.method.Shown;

/** The calc sheets for z0: from mean dimensions, and from a survey. */
public final class LettauSheet {
  /** The first values of one row of a survey. */
  public record Given(
      String description, Formula count, Formula height, Formula frontalArea, Formula kind) {
    public static final Given BLANK =
        new Given("", Formula.EMPTY, Formula.EMPTY, Formula.EMPTY, Formula.EMPTY);
  }

  private static final String ABOVE_ZERO = "a number above 0";
  private static final List<String> KINDS =
      Arrays.stream(Lettau.Kind.values()).map(Lettau.Kind::label).toList();

  private LettauSheet() {}

  /** Adds an input that takes any size. */
  public static Slot size(
      Inputs inputs, String description, String symbol, Formula unit, Formula value) {
    return inputs.number(
        Inputs.Label.of(description, symbol, "C26.7", unit),
        Inputs.Bounds.POSITIVE,
        ABOVE_ZERO,
        value);
  }

  /** Writes the steps from the mean dimensions to z0 and its category, and returns z0. */
  public static Slot roughness(
      Inputs inputs,
      Steps steps,
      Measures measures,
      Slot height,
      Slot frontal,
      Slot ground,
      Optional<Formula> function) {
    Page page = steps.page();
    Slot density =
        steps.add(
            new Step("Frontal density", "S/A", Working.OURS)
                .is(Equation.of("{S} / {A}", frontal, ground)));
    Slot z0 =
        steps.add(
            new Step("Roughness length", "z0", Lettau.CLAUSE)
                .is(Shown.lettau(height, frontal, ground))
                .unit(measures.height())
                .result()
                .function(function));
    Formula inRange = measures.bounds(Roughness::range).holds(z0);
    Slot category =
        steps.add(
            new Step("Roughness category", "", RoughnessCategory.CLAUSE)
                .is(
                    categories(measures),
                    Formula.either(inRange, Equations.category(z0, measures), "none"))
                .result()
                .function(page.book().call("Z0_EXPOSURE", z0, measures.height())));
    inputs.answer(
        "The roughness length is z0 = ",
        Equation.show(z0),
        " ",
        measures.height(),
        Formula.either(
            inRange,
            Formula.join(", which is roughness ", category, "."),
            ", which is outside the range that the equations for Kz take."),
        Formula.join(
                " S/A is above ",
                Equation.show(Lettau.DENSE),
                ": the obstructions shelter each other, and the equation overstates z0.")
            .when(Formula.of("{0}>{1}", density, Lettau.DENSE)));
    page.note(
        "The bounds of the categories are unconfirmed: they are believed to be in the commentary,"
            + " but no copy was found. A roughness is not yet an exposure, which also depends on"
            + " how far that ground reaches upwind.");
    return z0;
  }

  private static Formula categories(Measures measures) {
    return measures.text(
        units ->
            Numbers.fill(
                "by z0: D below {}, C below {}, B below {} " + units.height().symbol() + ", else A",
                RoughnessCategory.C.leastZ0(units),
                RoughnessCategory.B.leastZ0(units),
                RoughnessCategory.A.leastZ0(units)));
  }

  /** Writes a survey below its first inputs, and returns its z0. */
  public static Slot survey(Inputs inputs, Measures measures, Formula areaValue, List<Given> rows) {
    Page page = inputs.page();
    Slot area = size(inputs, "Ground area surveyed", "", measures.area(), areaValue);
    page.section("Obstructions (C26.7): only a share of a tree's gross frontal area counts");
    Column description = Column.text("Description", 5).as(Look.INPUT_TEXT);
    Column count = Column.of("Count", Styles.GENERAL).as(Look.INPUT);
    Column height =
        Column.of(Formula.join("Height, ", measures.height()), Styles.GENERAL).as(Look.INPUT);
    Column frontal =
        Column.of(Formula.join("Frontal area of one, ", measures.area()), Styles.GENERAL)
            .as(Look.INPUT);
    Column kind = Column.of("Kind (solid if blank)", Styles.GENERAL).as(Look.INPUT).span(2);
    Column check = Column.of("Row check", Styles.GENERAL).span(2);
    Column share = Column.of("Share that counts", Styles.SHARE);
    Column effective =
        Column.of(Formula.join("Count × area × share, ", measures.area()), Styles.WHOLE).span(2);
    Table table =
        new Table(
            page,
            rows.size(),
            List.of(description, count, height, frontal, kind, check, share, effective));
    Inputs.Bounds counts = Inputs.Bounds.of(0, 1e12);
    for (int i = 0; i < rows.size(); i++) {
      Given given = rows.get(i);
      table.put(i, description, given.description());
      Slot n = table.put(i, count, given.count());
      Slot h = table.put(i, height, given.height());
      Slot s = table.put(i, frontal, given.frontalArea());
      Slot k = table.put(i, kind, given.kind());
      Validation.number(n, counts);
      Validation.number(h, Inputs.Bounds.POSITIVE);
      Validation.number(s, Inputs.Bounds.POSITIVE);
      Validation.list(k, KINDS, true);
      Slot state =
          table.put(
              i,
              check,
              Formula.of(
                  "IF(COUNTA({0})=0,'',IF(NOT({1}),'Needs a count',IF(NOT({2}),'Needs a"
                      + " height',IF(NOT({3}),'Needs an area',IF(OR({4}='',{5}),'OK','Unknown"
                      + " kind')))))",
                  n.through(k),
                  counts.holds(n),
                  Inputs.Bounds.POSITIVE.holds(h),
                  Inputs.Bounds.POSITIVE.holds(s),
                  k,
                  Inputs.isOneOf(k, KINDS)));
      Formula sound = Formula.of("{0}='OK'", state);
      table.put(
          i,
          effective,
          Formula.of("{0}*{1}*{2}", n, s, table.put(i, share, share(k).when(sound))).when(sound));
    }
    inputs.pin(table, List.of(count, height, frontal, kind));
    inputs.require(
        Formula.of("COUNTIF({0},'OK')=SUMPRODUCT(--({0}<>''))", table.all(check)),
        Formula.text("An obstruction's row check says what it needs."));
    inputs.require(
        Formula.of("SUM({0})>0", table.all(count)), Formula.text("List at least one obstruction."));
    inputs.check();

    Steps steps = new Steps(page);
    steps.section("Roughness length");
    Slot n =
        steps.add(
            new Step("Obstructions", "n", "C26.7")
                .is("sum of the counts", Formula.of("SUM({0})", table.all(count)))
                .format(Styles.GENERAL));
    Slot h =
        steps.add(
            new Step("Mean height", "H", "C26.7")
                .is(
                    Equation.of(
                        "{sum of count × height} / {n}",
                        Formula.of("SUMPRODUCT({0},{1})", table.all(count), table.all(height)),
                        n))
                .format(Styles.TWO)
                .unit(measures.height()));
    Slot s =
        steps.add(
            new Step("Mean frontal area", "S", "C26.7")
                .is(
                    Equation.of(
                        "{sum of the areas that count} / {n}",
                        Formula.of("SUM({0})", table.all(effective)),
                        n))
                .format(Styles.ONE)
                .unit(measures.area()));
    Slot a =
        steps.add(
            new Step("Ground area of each", "A", "C26.7")
                .is(Equation.of("{area surveyed} / {n}", area, n))
                .format(Styles.ONE)
                .unit(measures.area()));
    return roughness(
        inputs,
        steps,
        measures,
        h,
        s,
        a,
        page.book()
            .call("Z0_SURVEY", table.at(0, count).through(table.at(rows.size() - 1, kind)), area));
  }

  private static Formula share(Slot kind) {
    Formula share = Formula.number(Lettau.Kind.SOLID.effectiveShare());
    for (Lettau.Kind tree : List.of(Lettau.Kind.DECIDUOUS, Lettau.Kind.EVERGREEN)) {
      share = Formula.of("IF({0}={1},{2},{3})", kind, tree.label(), tree.effectiveShare(), share);
    }
    return share;
  }
}
