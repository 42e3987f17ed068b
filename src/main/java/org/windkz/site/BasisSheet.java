package org.windkz.site;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.windkz.wind.Exposure;
import org.windkz.wind.GroundElevation;
import org.windkz.wind.Numbers;
import org.windkz.wind.PowerLaw;
import org.windkz.wind.Topography;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.wind.Working;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Step;
import org.windkz.workbook.Steps;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.method.Constants;
import org.windkz.workbook.method.EditionChoice;
import org.windkz.workbook.method.Equations;
import org.windkz.workbook.method.Measures;

/** What all sectors share: each exposure's Kz and Kzt, and the pressure per unit of Kz. */
final class BasisSheet {
  static final List<Exposure> EXPOSURES = List.of(Exposure.values());

  final Page page;
  final BasisInputs given;
  final Measures measures;
  final Slot ke;
  final Slot method;
  final Slot perKz;
  final Constants constants;

  private final Units units;
  private final Table exposures;
  private final Column letter = Column.of("Exposure", Styles.GENERAL);
  private final Column peak = Column.of("Kz at zg", Styles.TWO);
  private final Column alpha = Column.of("α", Styles.ONE);
  private final Column zg;
  private final Column kz = Column.of("Kz at h", Styles.KZ).as(Look.RESULT).span(2);
  private final Column crest =
      Column.of("K1 × K2, or 0 below the limits of 26.8.1", Styles.KZ).span(3);
  private final Column kzt = Column.of("Kzt at h\nEq. 26.8-1", Styles.KZ).as(Look.RESULT).span(2);
  private final Slot decay;

  BasisSheet(Book book, Basis basis) {
    units = basis.units();
    measures = Measures.fixed(units);
    page = book.page("Basis", "Site exposure study: basis of design", StudyBook.STANDARD);
    given = new BasisInputs(page, measures, basis);
    Formula length = measures.height();
    constants = Constants.write(page, measures);

    Steps steps = new Steps(page);
    steps.section("Factors (second-hand)");
    method =
        steps.add(
            new Step("Method for several changes", "", Working.OURS)
                .is("see each sector's guard", Formula.text("guarded"))
                .format(Styles.GENERAL));
    ke =
        steps.add(
            new Step("Ground elevation factor", "Ke", GroundElevation.CLAUSE)
                .is(
                    Numbers.fill("exp(-{} ze)", GroundElevation.decay(units)),
                    Formula.of("EXP(-{0}*{1})", GroundElevation.decay(units), given.elevation))
                .function(book.call("KE", given.elevation, length)));
    Formula hasSpeed = Formula.of("ISNUMBER({0})", given.speed);
    perKz =
        steps.add(
            new Step(
                    "qz for Kz × Kzt = 1",
                    "q1",
                    EditionChoice.by(given.edition, each -> Formula.text(each.pressureClause())))
                .is(
                    Numbers.fill("{} × Kd × Ke × I × V²", VelocityPressure.constant(units)),
                    Formula.of(
                            "{0}*{1}*{2}*{3}*{4}^2",
                            VelocityPressure.constant(units),
                            given.kd,
                            ke,
                            given.importance,
                            given.speed)
                        .when(hasSpeed))
                .format(Styles.TWO)
                .unit(VelocityPressure.unit(units))
                .function(
                    book.call(
                            "QZ",
                            1,
                            given.speed,
                            given.edition,
                            given.kd,
                            1,
                            ke,
                            given.importance,
                            length)
                        .map(call -> call.when(hasSpeed))));
    Slot lh =
        steps.add(
            new Step("Half-length used", "Lh'", Topography.CLAUSE)
                .is(
                    "the larger of Lh and 2 H",
                    ifFeature(
                        Formula.of(
                            "MAX({0},{1}/{2})",
                            given.halfLength, given.hill, Topography.STEEPEST_SLOPE)))
                .format(Styles.ONE)
                .unit(length));
    Formula mu =
        byShape(each -> Formula.of("IF({0}<0,{1},{2})", given.x, each.mu(true), each.mu(false)));
    Slot k2 =
        steps.add(
            new Step("Reduction with distance", "K2", Topography.CLAUSE)
                .is(
                    "1 - |x| / (μ Lh'), at least 0",
                    ifFeature(Formula.of("MAX(0,1-ABS({0})/({1}*{2}))", given.x, mu, lh))));
    decay =
        steps.add(
            new Step("Decay in K3 = exp(-γ z / Lh')", "γ / Lh'", Topography.CLAUSE)
                .is(
                    "γ by shape",
                    ifFeature(
                        Formula.of("{0}/{1}", byShape(each -> Formula.number(each.gamma())), lh)))
                .format(Styles.SMALL)
                .unit(Formula.join("1/", length)));
    page.note(ifFeature(Formula.text(Topography.CONDITIONS)));

    page.section("Each exposure, by the chosen edition (second-hand)");
    page.note(
        Formula.join(
            "Constants: ",
            EditionChoice.by(
                given.edition,
                each -> Formula.text(each.constantsClause() + ". Kz: " + each.kzClause())),
            ", directional procedure."));
    zg = Column.of(Formula.join("zg, ", length), Styles.ONE).span(2);
    Column k1 = Column.of("K1\n" + Topography.CLAUSE, Styles.KZ).span(3);
    exposures =
        new Table(page, EXPOSURES.size(), List.of(letter, peak, alpha, zg, kz, k1, crest, kzt));
    for (int row = 0; row < EXPOSURES.size(); row++) {
      Exposure exposure = EXPOSURES.get(row);
      Function<ToDoubleFunction<PowerLaw>, Formula> constant =
          value ->
              Formula.live(
                  EditionChoice.by(
                          given.edition,
                          each ->
                              Formula.number(value.applyAsDouble(each.profile(exposure, units))))
                      .source());
      exposures.put(row, letter, exposure.name());
      exposures.put(row, peak, constant.apply(PowerLaw::peak));
      exposures.put(row, alpha, constant.apply(PowerLaw::alpha));
      exposures.put(row, zg, constant.apply(PowerLaw::gradientHeight));
      exposures.put(row, kz, kz(exposure, given.height));
      Slot first =
          exposures.put(
              row,
              k1,
              ifFeature(
                  Formula.of(
                      "{0}*{1}/{2}",
                      byShape(each -> Formula.number(each.k1(exposure))), given.hill, lh)));
      exposures.put(
          row,
          crest,
          Formula.of(
              "IF({0}={1},0,IF(OR({2}<{3},{4}<{5}),0,{6}*{7}))",
              given.shape,
              BasisInputs.NO_FEATURE,
              Equations.snap(Formula.of("{0}/{1}", given.hill, given.halfLength)),
              Topography.LEAST_SLOPE,
              Equations.snap(given.hill),
              Topography.leastHeight(exposure, units),
              first,
              k2));
      exposures.put(row, kzt, kzt(exposure.name(), given.height));
    }
    if (book.callsFunctions()) {
      compareKzt(steps);
    }
  }

  /** Kz of an exposure at any height. */
  Formula kz(Exposure exposure, Object z) {
    int row = EXPOSURES.indexOf(exposure);
    return Equations.powerLaw(
        exposures.at(row, peak),
        z,
        constants.lowest(),
        exposures.at(row, zg),
        exposures.at(row, alpha));
  }

  /** Kz at h for a letter, or for a cell that holds one. */
  Formula kzAtRoof(Object exposure) {
    return lookUp(kz, exposure);
  }

  /** Kzt at any height for a letter, or for a cell that holds one. */
  Formula kzt(Object exposure, Object z) {
    return Formula.of("(1+{0}*EXP(-SUM({1})*{2}))^2", lookUp(crest, exposure), decay, z);
  }

  /** Compares each exposure's Kzt with our function's. */
  private void compareKzt(Steps steps) {
    steps.section("Kzt against the windkz function");
    for (Exposure exposure : EXPOSURES) {
      steps.add(
          new Step("Exposure " + exposure, "Kzt", "Eq. 26.8-1")
              .is("(1 + K1 K2 K3)²", lookUp(kzt, exposure.name()))
              .function(
                  page.book()
                      .call(
                          "KZT",
                          given.height,
                          given.shape,
                          exposure.name(),
                          given.hill,
                          given.halfLength,
                          given.x,
                          measures.height())
                      .map(
                          call ->
                              Formula.of(
                                  "IF({0}={1},1,{2})",
                                  given.shape, BasisInputs.NO_FEATURE, call))));
    }
  }

  private Formula lookUp(Column column, Object exposure) {
    return exposure instanceof String name
        ? Formula.part(exposures.at(EXPOSURES.indexOf(Exposure.valueOf(name)), column))
        : Formula.of(
            "INDEX({0},MATCH({1},{2},0))", exposures.all(column), exposure, exposures.all(letter));
  }

  Formula ifFeature(Formula formula) {
    return formula.when(Formula.of("{0}<>{1}", given.shape, BasisInputs.NO_FEATURE));
  }

  private Formula byShape(Function<Topography.Shape, Formula> value) {
    return Formula.choose(
        given.shape, List.of(Topography.Shape.values()), Topography.Shape::label, value);
  }
}
