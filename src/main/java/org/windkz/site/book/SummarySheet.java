package org.windkz.site.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.windkz.site.Remarks;
import org.windkz.site.Study;
import org.windkz.wind.VelocityPressure;
import org.windkz.workbook.Equation;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Line;
import org.windkz.workbook.Look;
import org.windkz.workbook.Page;
import org.windkz.workbook.Slot;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Table;
import org.windkz.workbook.Table.Column;
import org.windkz.workbook.fetch.RuleCells;
import org.windkz.workbook.method.Measures;

/** The study's first page, which stands alone: the answer, each direction, and the ground. */
final class SummarySheet {
  /** More of the file's warnings than this would crowd the page. */
  private static final int MOST_WARNINGS = 3;

  private final Page page;
  private final BasisInputs given;
  private final DirectionCells directions;
  private final Formula qz;

  /** Starts the page with the basis. */
  SummarySheet(Page page, BasisInputs given, HeightCells heights, DirectionCells directions) {
    this.page = page;
    this.given = given;
    this.directions = directions;
    qz = Formula.join("qz, ", given.pressureUnit());
    page.fitOnOnePage();
    Measures measures = given.measures;
    List<Object> pressure =
        new ArrayList<>(
            List.of(
                ", V = ",
                given.speed,
                " ",
                measures.text(units -> VelocityPressure.speeds(units).unit())));
    heights
        .pressure
        .factors()
        .forEach(
            (factor, cell) ->
                pressure.add(
                    Formula.join(", " + factor.symbol() + " = ", Formula.of("ROUND({0},3)", cell))
                        .when(given.has(factor))));
    Formula basis =
        Formula.join(
            given.edition,
            ", ",
            given.procedure,
            " procedure. Mean roof height h = ",
            Equation.show(given.height),
            " ",
            measures.height(),
            Formula.either(
                given.hasSpeed(),
                Formula.join(pressure.toArray()),
                ". No wind speed is given, so there is no qz"),
            Formula.of(
                "IF({0}='','','. The lowest exposure allowed is '&{0})", given.leastExposure),
            ". ",
            heights.speedUp.source(),
            given.method.remark());
    page.section("The basis");
    page.note(
        Formula.either(
            given.sound,
            basis,
            "NO RESULT. The input check on the sheet \""
                + StudyBook.INPUT
                + "\" says what is needed."));
  }

  /** Adds what must be read before the results. */
  void notices(Optional<String> notice, List<String> warnings) {
    notice.ifPresent(text -> page.line().add(Page.COLUMNS, Look.LABEL, Formula.text(text)));
    warnings.stream().limit(MOST_WARNINGS).map(Origin::worded).forEach(page::note);
    if (warnings.size() > MOST_WARNINGS) {
      page.note(
          "There are "
              + warnings.size()
              + " warnings in all. The sheet \""
              + StudyBook.INPUT
              + "\" lists them.");
    }
  }

  void write(Map<String, SectorCells> sectors, GroundDiagram diagram) {
    governing();
    byDirection();
    page.section("The ground in each sector");
    page.note(
        Formula.join(
                "The site is at the left. The first ",
                Formula.of("FIXED({0},0)", diagram.extent),
                " ",
                given.measures.height(),
                " are drawn, to a scale in ",
                given.measures.height(),
                ".",
                Formula.text(" A mixed strip is drawn as its shares of B, C and D.")
                    .when(
                        Formula.call(
                            "OR",
                            sectors.values().stream().map(each -> each.inputs.mixed()).toList())))
            .when(given.sound));
    page.diagram(diagram.chart.rows(), diagram.chart);
    Column name = Column.of("Sector", Styles.GENERAL).as(Look.HEADING);
    Column letter = Column.of("Exposure", Styles.GENERAL).as(Look.RESULT);
    Column why =
        Column.text(
            Formula.join("Why it has that exposure (", given.ruleClause(), ")"), Page.COLUMNS - 2);
    Table table = new Table(page, sectors.size(), List.of(name, letter, why));
    int row = 0;
    for (SectorCells sector : sectors.values()) {
      table.put(row, name, sector.inputs.name);
      table.put(row, letter, HeightCells.letter(sector.rank).when(Formula.part(sector.sound)));
      page.room(table.put(row++, why, sector.sentence()), why.span(), RuleCells.LONGEST_SENTENCE);
    }
  }

  private void governing() {
    page.section("The governing value by each route: the largest Kz × Kzt at the mean roof height");
    Column route = Column.text("Route", 7);
    Column from = Column.of("Wind from", Styles.GENERAL).span(3);
    Column source = Column.of("Given by", Styles.GENERAL).span(2);
    Column kz = Column.of("Kz", Styles.KZ).as(Look.RESULT);
    Column kzt = Column.of("Kzt", Styles.KZ);
    Column pressure = Column.of(qz, Styles.ONE).as(Look.RESULT);
    Table table = new Table(page, 2, List.of(route, from, source, kz, kzt, pressure));
    table.put(0, route, Formula.join("The code's exposure (", given.ruleClause(), ")"));
    table.put(1, route, "Interpolated, the alternative (C27.3.1, extended by windkz)");
    for (int row = 0; row < table.size(); row++) {
      DirectionCells.Governing worst = row == 0 ? directions.code : directions.interpolated;
      table.put(row, from, worst.directions());
      table.put(
          row,
          source,
          Formula.join(row == 0 ? "Exposure " : "sector ", worst.source())
              .when(Formula.of("{0}<>''", worst.source())));
      table.put(row, kz, worst.kz());
      table.put(row, kzt, worst.kzt());
      table.put(row, pressure, worst.qz());
    }
    page.line().add(Page.COLUMNS, Look.LABEL, Formula.text(Remarks.DESIGN));
    page.note(
        "The Interpolation sheet names the method behind each sector's value. The standard's"
            + " constants are second-hand: before signing, check those on the Exposure sheet"
            + " against your copy.");
    Formula results =
        Formula.call("COUNT", directions.all.stream().map(each -> each.code().kzAtRoof()).toList());
    page.note(
        Formula.of(
                "TRIM({0}&' '&{1}&' '&{2})",
                Formula.text(Remarks.INCOMPLETE)
                    .when(Formula.of("{0}<{1}", results, directions.all.size())),
                given.byEdition(each -> Formula.text(Remarks.on(each))),
                given.byProcedure(
                    procedure ->
                        given.byEdition(
                            edition ->
                                given.measures.text(
                                    units -> Remarks.on(procedure, edition, units)))))
            .when(given.sound));
  }

  private void byDirection() {
    page.section("Each wind direction, at the mean roof height");
    Line routes = page.line();
    routes.add(3, Look.HEADING, Formula.EMPTY);
    routes.add(5, Look.HEADING, Formula.text("By the code's exposure"));
    routes.add(7, Look.HEADING, Formula.text("Interpolated, with the same Kzt"));
    Column name = Column.of("Wind from", Styles.GENERAL).as(Look.HEADING);
    Column sectors = Column.of("Its sectors", Styles.GENERAL).span(2);
    Column exposure = Column.of("Exposure", Styles.GENERAL).as(Look.RESULT).span(2);
    Column codeKz = Column.of("Kz", Styles.KZ).as(Look.RESULT);
    Column kzt = Column.of("Kzt", Styles.KZ);
    Column codeQz = Column.of(qz, Styles.ONE).as(Look.RESULT);
    Column sector = Column.of("Worst sector", Styles.GENERAL);
    Column kz = Column.of("Kz", Styles.KZ);
    Column pressure = Column.of(qz, Styles.ONE);
    Column change = Column.of("Change from the code", Styles.PERCENT).span(2);
    Column flag = Column.of("Flag", Styles.GENERAL).span(2);
    Table table =
        new Table(
            page,
            directions.all.size(),
            List.of(
                name, sectors, exposure, codeKz, kzt, codeQz, sector, kz, pressure, change, flag));
    for (int row = 0; row < table.size(); row++) {
      DirectionCells.Direction direction = directions.all.get(row);
      table.put(row, name, direction.name());
      table.put(row, sectors, String.join(", ", direction.sectors()));
      table.put(row, exposure, Formula.of("IF({0}='','no result',{0})", direction.code().source()));
      Slot code = table.put(row, codeKz, direction.code().kzAtRoof());
      table.put(row, kzt, direction.code().kzt());
      table.put(row, codeQz, direction.code().qzAtRoof());
      table.put(row, sector, direction.interpolated().source());
      Slot interpolated = table.put(row, kz, direction.interpolated().kzAtRoof());
      table.put(row, pressure, direction.interpolated().qzAtRoof());
      Formula known = Formula.of("ISNUMBER({0})", code);
      Slot difference =
          table.put(row, change, Formula.of("{0}/{1}-1", interpolated, code).when(known));
      table.put(
          row,
          flag,
          Formula.of(
                  "IF({0}>={1},{2},IF({0}<=-{1},{3},''))",
                  difference, Study.SLIGHT, Remarks.ABOVE, Remarks.BELOW)
              .when(known));
    }
    page.highlight(table.cells(flag), Remarks.ABOVE);
    page.note(Remarks.SECTORS);
    Function<String, Formula> any = word -> Formula.of("COUNTIF({0},{1})>0", table.all(flag), word);
    page.note(Formula.text(Remarks.IF_ABOVE).when(any.apply(Remarks.ABOVE)));
    page.note(given.measures.text(Remarks::ifBelow).when(any.apply(Remarks.BELOW)));
  }
}
