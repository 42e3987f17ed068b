package org.windkz.workbook.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.windkz.wind.Aashto;
import org.windkz.wind.Edition;
import org.windkz.wind.Exposure;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Procedure;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;

/** The calc sheets for uniform terrain: by exposure letter, by z0, and for AASHTO supports. */
public final class UniformSheets {
  private static final List<String> EXPOSURES =
      Arrays.stream(Exposure.values()).map(Exposure::name).toList();
  private static final String TABLE_NOTE =
      "The formula and the printed table are both permitted. The table is not extrapolated.";

  private interface ByCase {
    Formula of(Edition edition, Exposure exposure, Procedure procedure);
  }

  private UniformSheets() {}

  /** Writes Kz from a roughness length, below the first inputs. */
  public static void byRoughness(Inputs inputs, Measures measures, TerrainNames names) {
    Page page = inputs.page();
    Slot z = measures.heightInput(inputs, "C27.3.1", Formula.EMPTY);
    Slot terrain = names.input(inputs, "Ground upwind", measures, Formula.EMPTY);
    inputs.check();
    Constants constants = Constants.write(page, measures);
    Steps steps = new Steps(page);
    steps.section("Kz from the roughness length");
    GroundSteps.write(steps, constants, names.z0(terrain, measures), z, "")
        .note(page, constants, z);
    page.note(
        "A letter here means its typical z0, which is not the same as the tabulated Kz of that"
            + " exposure: for B it gives less.");
  }

  /** Writes Kz from an exposure letter, below the first inputs. */
  public static void byExposure(Inputs inputs, Measures measures) {
    Page page = inputs.page();
    Slot z = measures.heightInput(inputs, "26.10.1", Formula.EMPTY);
    Slot exposure =
        inputs.choice(Inputs.Label.of("Exposure", "", "26.7.3", "-"), EXPOSURES, Formula.EMPTY);
    Slot edition = EditionChoice.input(inputs, Optional.empty());
    Slot procedure =
        inputs.choice(
            Inputs.Label.of("Procedure", "", "Chapters 27 to 30", "-"),
            Arrays.stream(Procedure.values()).map(Procedure::label).toList(),
            Formula.text(Procedure.DIRECTIONAL.label()));
    inputs.check();

    Function<ToDoubleFunction<PowerLaw>, Formula> constant =
        value ->
            chosen(
                edition,
                exposure,
                procedure,
                (e, x, p) -> measures.number(units -> value.applyAsDouble(e.profile(x, units, p))));
    Formula kzClause = EditionChoice.by(edition, e -> Formula.text(e.kzClause()));
    Formula constantsClause = EditionChoice.by(edition, e -> Formula.text(e.constantsClause()));
    Object[] arguments = {z, exposure, edition, measures.height(), procedure};

    Steps steps = new Steps(page);
    steps.section("Kz for the exposure (constants and table second-hand)");
    powerLaw(
        steps,
        measures,
        z,
        constant,
        constantsClause,
        kzClause,
        page.book().call("KZ_ASCE", arguments));
    Slot fromTable =
        steps.add(
            new Step("By the printed table", "Kz", kzClause)
                .is("linear interpolation", Formula.EMPTY)
                .function(page.book().call("KZ_TABLE", arguments)));
    page.note(TABLE_NOTE);

    PrintedTables printed = PrintedTables.asce(page);
    Line used = page.line();
    used.add(2, Look.LABEL, Formula.text("Kz column used"));
    Formula number =
        chosen(
            edition,
            exposure,
            procedure,
            (e, x, p) -> Formula.number(PrintedTables.column(e, x, p)));
    Slot column = used.add(1, Look.VALUE, Styles.GENERAL).set(page.gated(number));
    fromTable.set(page.gated(measures.formula(units -> printed.interpolate(z, column, units))));
  }

  /** Writes Kz for the support of a sign, luminaire or signal, below the first inputs. */
  public static void aashto(Inputs inputs, Measures measures) {
    Page page = inputs.page();
    Slot z = measures.heightInput(inputs, "3.8.4", Formula.EMPTY);
    Slot edition =
        inputs.choice(
            Inputs.Label.of("Specification", "", "3.8.4", "-"),
            Arrays.stream(Aashto.values()).map(Aashto::name).toList(),
            Formula.EMPTY);
    inputs.check();
    Function<ToDoubleFunction<PowerLaw>, Formula> constant =
        value ->
            Formula.choose(
                edition,
                List.of(Aashto.values()),
                Aashto::name,
                e -> measures.number(units -> value.applyAsDouble(e.profile(units))));
    Formula clause =
        Formula.choose(
            edition, List.of(Aashto.values()), Aashto::name, e -> Formula.text(e.clause()));
    Steps steps = new Steps(page);
    steps.section("Height and exposure factor (Exposure C; LRFDLTS is second-hand)");
    powerLaw(
        steps,
        measures,
        z,
        constant,
        clause,
        clause,
        page.book().call("KZ_AASHTO", z, measures.height(), edition));
    Formula isLts = Formula.of("{0}={1}", edition, Aashto.LTS.name());
    Slot fromTable =
        steps.add(
            new Step("By the printed table", "Kz", Aashto.TABLE_CLAUSE)
                .is("linear interpolation; LTS only", Formula.EMPTY));
    steps.add(
        new Step("Flat value, also permitted", "Kz", "LTS C3.8.4")
            .is(
                "below 10 m (33 ft); LTS only",
                Formula.of(
                    "IF(AND({0},{1}<{2}),{3},'none')",
                    isLts, z, measures.number(Aashto::flatValueHeight), Aashto.FLAT_VALUE)));
    page.note(
        TABLE_NOTE
            + " LTS floors z at \"5 m (16 ft)\"; windkz takes exactly 5 m, which gives the table's"
            + " first row.");
    PrintedTables printed = PrintedTables.lts(page);
    fromTable.set(
        page.gated(
            Formula.of(
                "IF({0},{1},'none')",
                isLts, measures.formula(units -> printed.interpolate(z, 1, units)))));
  }

  /** A value that follows the three drop-downs. */
  private static Formula chosen(Slot edition, Slot exposure, Slot procedure, ByCase value) {
    return EditionChoice.by(
        edition,
        e ->
            Formula.choose(
                exposure,
                List.of(Exposure.values()),
                Exposure::name,
                x ->
                    Formula.choose(
                        procedure,
                        List.of(Procedure.values()),
                        Procedure::label,
                        p -> value.of(e, x, p))));
  }

  private static void powerLaw(
      Steps steps,
      Measures measures,
      Slot z,
      Function<ToDoubleFunction<PowerLaw>, Formula> constant,
      Formula constantsClause,
      Formula clause,
      Optional<Formula> function) {
    Slot peak =
        steps.add(
            new Step("Kz at the gradient height", "Kg", clause)
                .is("constant", constant.apply(PowerLaw::peak))
                .format(Styles.TWO));
    Slot alpha =
        steps.add(
            new Step("Power-law exponent", "α", constantsClause)
                .is("constant", constant.apply(PowerLaw::alpha))
                .format(Styles.ONE));
    Slot zg =
        steps.add(
            new Step("Gradient height", "zg", constantsClause)
                .is("constant", constant.apply(PowerLaw::gradientHeight))
                .format(Styles.ONE)
                .unit(measures.height()));
    Slot lowest =
        steps.add(
            new Step("Lowest height", "", clause)
                .is("constant", constant.apply(PowerLaw::lowestHeight))
                .format(Styles.TWO)
                .unit(measures.height()));
    steps.add(
        new Step("By the formula", "Kz", clause)
            .is("Kg × (z / zg)^(2/α)", Equations.powerLaw(peak, z, lowest, zg, alpha))
            .result()
            .function(function));
    steps.page().note(Equations.heightNote(z, lowest, zg));
  }
}
