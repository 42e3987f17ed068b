package org.windkz.site;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.windkz.wind.DesignKz;
import org.windkz.wind.Edition;
import org.windkz.wind.Topography;
import org.windkz.wind.Units;
import org.windkz.wind.VelocityPressure;
import org.windkz.workbook.Chart;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Inputs;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.Validation;
import org.windkz.workbook.method.EditionChoice;

/** The study's first page: a row per wind direction, the governing one, and the charts. */
final class SummarySheet {
  static final String YES = "yes";

  final Table table;
  final Column direction = Column.of("Wind from", Styles.GENERAL).as(Look.HEADING);
  final Column exposure = Column.of("Exposure\n26.7.3", Styles.GENERAL);
  final Column counts = Column.of("Feature counts", Styles.GENERAL).as(Look.INPUT);

  /** The governing direction's row, counted from 1; an error if no direction has a result. */
  final Formula governing;

  private final Page page;
  private final BasisSheet basis;
  private final Column sector = Column.of("Governing sector", Styles.GENERAL).span(2);
  private final Column shareB = Column.of("Its share of B", Styles.SHARE);
  private final Column ruleKz = Column.of("Kz by the rule", Styles.KZ);
  private final Column designKz = Column.of("Design Kz\nC27.3.1", Styles.KZ).as(Look.RESULT);
  private final Column difference = Column.of("Difference", Styles.PERCENT);
  private final Column kzt = Column.of("Kzt\n26.8.2", Styles.KZ);
  private final Column product = Column.of("Design Kz × Kzt", Styles.KZ);
  private final Column ruleQz;
  private final Column designQz;

  SummarySheet(Page page, Study study, BasisSheet basis, Map<String, SectorSheet> sectors) {
    this.page = page;
    this.basis = basis;
    Units units = study.basis().units();
    String pressure = VelocityPressure.unit(units);
    page.fitOnOnePage();
    page.section("Kz and qz at the mean roof height, by wind direction");
    page.note(
        Formula.of(
            "IF({0},{1},'NO RESULT. The input check on the Basis sheet says what it needs.')",
            basis.given.sound,
            Formula.join(
                basis.given.edition,
                ", directional procedure; h = ",
                Formula.of("ROUND({0},2)", basis.given.height),
                " " + units.height().symbol(),
                Formula.of(
                    "IF(ISNUMBER({0}),{1},'; no wind speed, so no qz')",
                    basis.given.speed,
                    Formula.join(
                        "; V = ",
                        basis.given.speed,
                        " " + VelocityPressure.speeds(units).unit() + ", Kd = ",
                        basis.given.kd,
                        ", Ke = ",
                        Formula.of("ROUND({0},3)", basis.ke),
                        ", I = ",
                        basis.given.importance)),
                "; topographic feature: ",
                basis.given.shape,
                ".")));
    study.site().warnings().forEach(warning -> page.note("In the site file, " + warning + "."));
    ruleQz = Column.of("qz by the rule, " + pressure, Styles.ONE).span(2);
    designQz = Column.of("Design qz, " + pressure, Styles.ONE).as(Look.RESULT).span(2);
    List<String> directions = List.copyOf(study.site().directions().keySet());
    table =
        new Table(
            page,
            directions.size(),
            List.of(
                direction,
                sector,
                shareB,
                exposure,
                ruleKz,
                designKz,
                difference,
                counts,
                kzt,
                product,
                ruleQz,
                designQz));
    for (int row = 0; row < directions.size(); row++) {
      String name = directions.get(row);
      table.put(row, direction, name);
      Validation.list(
          table.put(row, counts, study.basis().featureCounts(name) ? YES : "no"),
          List.of(YES, "no"),
          true);
      if (study.missing(name).isEmpty()) {
        fill(row, study.needs(name), sectors);
      } else {
        table.put(row, sector, "No result: lacks " + String.join(", ", study.missing(name)));
      }
    }

    Formula products = table.all(product);
    List<Formula> rows =
        IntStream.range(0, table.size())
            .mapToObj(row -> Formula.of("SUM({0})", table.at(row, product)))
            .toList();
    governing =
        firstLargest(rows, Formula.of("MAX({0})", products), row -> Formula.number(row + 1));
    Line line = page.line();
    line.add(3, Look.LABEL, Formula.text("Governing direction"));
    line.add(
        12,
        Look.LABEL,
        Formula.of(
            "IF(COUNT({0})=0,'None has a result.',{1})",
            products,
            Formula.join(
                ofGoverning(direction),
                ", from sector ",
                ofGoverning(sector),
                ": design Kz = ",
                Formula.of("FIXED({0},3)", ofGoverning(designKz)),
                Formula.of(
                    "IF(ISNUMBER({0}),', qz = '&FIXED({0},1)&{1},'')",
                    ofGoverning(designQz), " " + pressure),
                Formula.of(
                    "IF(COUNT({0})<{1},'. INCOMPLETE: a direction without a result could be"
                        + " worse.','')",
                    products, table.size()))));
    page.note(
        "Each direction takes the worst of the sectors within 45° of it, for the exposure and for"
            + " the design Kz separately; the governing sector is the design Kz's. The rule and the"
            + " interpolated design value are both valid routes. The difference is the design"
            + " value's, from the rule's.");
    page.note(
        EditionChoice.by(
            basis.given.edition,
            each -> Formula.text(each == Edition.ASCE_7_22 ? DesignKz.NOTE_7_22 : "")));
    page.note(basis.ifFeature(Formula.text(Topography.CONDITIONS)));
  }

  private void fill(int row, List<String> names, Map<String, SectorSheet> sectors) {
    List<SectorSheet> around =
        names.stream().map(name -> requireNonNull(sectors.get(name))).toList();
    List<Formula> designs = around.stream().map(each -> Formula.part(each.design())).toList();
    Formula complete =
        Formula.of(
            "AND({0}={1},{2})",
            Formula.call("COUNT", designs),
            designs.size(),
            Inputs.isOneOf(table.at(row, counts), List.of(YES, "no")));
    Slot design = table.put(row, designKz, Formula.call("MAX", designs).when(complete));
    Formula ok = Formula.of("ISNUMBER({0})", design);
    table.put(
        row,
        sector,
        Formula.of(
            "IF({0},{1},'No result: see inputs')",
            ok, firstLargest(designs, design, i -> Formula.text(names.get(i)))));
    table.put(
        row,
        shareB,
        firstLargest(designs, design, i -> Formula.part(around.get(i).shareB())).when(ok));
    Function<String, Formula> any =
        letter ->
            Formula.call(
                "OR",
                around.stream()
                    .map(each -> Formula.of("{0}={1}", each.exposure(), letter))
                    .toList());
    Slot worst =
        table.put(
            row,
            exposure,
            Formula.of("IF({0},'D',IF({1},'C','B'))", any.apply("D"), any.apply("C")).when(ok));
    Slot rule = table.put(row, ruleKz, basis.kzAtRoof(worst).when(ok));
    table.put(row, difference, Formula.of("{0}/{1}-1", design, rule).when(ok));
    Slot factor = table.put(row, kzt, kzt(row, worst, basis.given.height).when(ok));
    table.put(row, product, Formula.of("{0}*{1}", design, factor).when(ok));
    Formula hasPressure = Formula.of("AND({0},ISNUMBER({1}))", ok, basis.perKz);
    table.put(row, ruleQz, Formula.of("{0}*{1}*{2}", basis.perKz, rule, factor).when(hasPressure));
    table.put(
        row, designQz, Formula.of("{0}*{1}*{2}", basis.perKz, design, factor).when(hasPressure));
  }

  /** Kzt for one direction, in an exposure and at a height. */
  Formula kzt(int row, Object letter, Object z) {
    return Formula.of("IF({0}={1},{2},1)", table.at(row, counts), YES, basis.kzt(letter, z));
  }

  Formula ofGoverning(Column column) {
    return Formula.of("INDEX({0},{1})", table.all(column), governing);
  }

  /** Whether any direction has a result. */
  Formula hasResult() {
    return Formula.of("COUNT({0})>0", table.all(product));
  }

  /** Adds the radar chart, where there are directions to compare, beside another. */
  void charts(Chart beside) {
    if (table.size() == 1) {
      page.charts(beside);
      return;
    }
    Function<Column, List<Slot>> cells =
        column -> IntStream.range(0, table.size()).mapToObj(row -> table.at(row, column)).toList();
    page.charts(
        new Chart(Chart.Kind.RADAR, "Kz at h, by the direction that the wind comes from", "", "")
            .add("Design Kz", cells.apply(direction), cells.apply(designKz), Chart.Stroke.SOLID)
            .add(
                "Kz by the rule", cells.apply(direction), cells.apply(ruleKz), Chart.Stroke.DASHED),
        beside);
  }

  private static Formula firstLargest(
      List<Formula> values, Object most, IntFunction<Formula> result) {
    Formula chosen = result.apply(values.size() - 1);
    for (int i = values.size() - 2; i >= 0; i--) {
      chosen =
          Formula.of(
              "IF({0}>={1}-{2},{3},{4})", values.get(i), most, Study.TIE, result.apply(i), chosen);
    }
    return chosen;
  }
}
