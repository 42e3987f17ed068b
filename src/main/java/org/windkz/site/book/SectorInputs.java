package org.windkz.site.book;

import static org.windkz.workbook.method.Equations.snap;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windkz.site.Site;
import org.windkz.wind.Length;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Shares;
import org.windkz.wind.Units;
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
import org.windkz.workbook.fetch.RuleCells;
import org.windkz.workbook.fetch.ShareInputs;
import org.windkz.workbook.fetch.StripCells;
import org.windkz.workbook.fetch.StripInputs;
import org.windkz.workbook.method.Equations;
import org.windkz.workbook.method.Measures;
import org.windkz.workbook.method.TerrainNames;

/** One sector's strips as they are typed, by their distances from the site. */
final class SectorInputs {
  static final String SECTOR = "Sector ";
  static final String TO = "To";

  static final String UNIT = "Unit";
  static final String TERRAIN = "Terrain";
  static final String SHARE_B = "Share B";
  static final String SHARE_D = "Share D";
  static final String DESCRIPTION = "Description";

  /** What the sheet says above the first sector. */
  static final List<String> GUIDE =
      List.of(
          "List each sector's ground from the site outwards, a strip to a row. \"To\" is the"
              + " distance from the site to the strip's far edge, not the strip's length; with no"
              + " Unit it is in the study's units. Leave it blank for the last strip, which has no"
              + " end. Terrain is B, C or D, another name from the list below, or a roughness"
              + " length z0. Class is the strip's roughness in the exposure rule.",
          ShareInputs.MEANING);

  static final int FEWEST_ROWS = 8;
  private static final String SOUND = "OK";
  private static final String MOVED = "Cell was moved";

  final String name;

  /** Says OK, or else why the sector has no result. */
  final Slot status;

  private final Measures measures;
  private final Table table;
  private final Column from;
  private final Column to = Column.of(TO, Styles.GENERAL).as(Look.INPUT);
  private final Column unit = Column.of(UNIT, Styles.GENERAL).as(Look.INPUT);
  private final Column terrain = Column.of(TERRAIN, Styles.Z0).as(Look.INPUT).span(2);
  private final Column z0;
  private final Column shareB = Column.of(SHARE_B, Styles.GENERAL).as(Look.INPUT);
  private final Column shareD = Column.of(SHARE_D, Styles.GENERAL).as(Look.INPUT);
  private final Column letter = Column.of("Class", Styles.GENERAL);
  private final Column description = Column.text(DESCRIPTION, 4).as(Look.INPUT_TEXT);
  private final Column check = Column.of("Row check", Styles.GENERAL).span(2);

  /**
   * Writes the sector's section, with at least one row to spare.
   *
   * @param patches in the wind's order; none for a blank sector
   */
  SectorInputs(
      Page page, String name, List<Site.Patch> patches, Measures measures, TerrainNames names) {
    this.name = name;
    this.measures = measures;
    page.section(SECTOR + name);
    from = Column.of(Formula.join("From, ", measures.height()), Styles.WHOLE);

    z0 = Column.of(Formula.join("z0, ", measures.height()), Styles.Z0);
    table =
        new Table(
            page,
            Math.max(FEWEST_ROWS, patches.size() + 1),
            List.of(from, to, unit, terrain, z0, shareB, shareD, letter, description, check));
    int last = table.size() - 1;
    for (int k = 0; k <= last; k++) {
      Slot ground = table.at(k, terrain);
      table.at(k, from).set(k == 0 ? Formula.number(0) : farEdge(k - 1));
      table
          .at(k, z0)
          .set(
              Formula.of(
                  "IFERROR({0},'')",
                  names.z0(ground, measures).when(names.holds(ground, measures))));
      table.at(k, letter).set(letter(k));
      table.at(k, check).set(rowCheck(k));
    }

    Validation.number(table.cells(to), Inputs.Bounds.of(0, 1e8));
    Validation.list(
        table.cells(unit),
        StripInputs.LENGTH_UNITS.stream().map(LengthUnit::symbol).toList(),
        true);
    Validation.list(table.cells(terrain), names.all(), false);
    Validation.number(table.cells(shareB), ShareInputs.BOUNDS);
    Validation.number(table.cells(shareD), ShareInputs.BOUNDS);
    if (!patches.isEmpty()) {
      fill(patches);
    }

    Line line = page.line();
    line.add(3, Look.LABEL, Formula.text(SECTOR + "check"));
    status =
        line.add(
            Page.COLUMNS - 3,
            Look.LABEL,
            Formula.of(
                "IF(IFERROR(OR(ROW()<>ROW({0})+{1},COUNTIF({2},{3})>0),TRUE),{4},IF(COUNTIF({2},{5})<SUMPRODUCT(--({2}<>'')),'NO"
                    + " RESULT. A row check says what is needed.',IF({6}='','NO RESULT. The sector"
                    + " is empty.',{5})))",
                table.heading(to),
                table.size() + 1,
                table.all(check),
                MOVED,
                Inputs.NO_RESULT + Inputs.MOVED,
                SOUND,
                table.at(0, check)));
  }

  /** Row k's To in ft or m, or empty text. */
  private Formula farEdge(int k) {
    Formula metres = Formula.live("NA()");
    for (LengthUnit each : StripInputs.LENGTH_UNITS) {
      metres =
          Formula.of(
              "IF({0}={1},{2},{3})",
              table.at(k, unit), each.symbol(), each.to(LengthUnit.METRE, 1), metres);
    }
    return Formula.of(
        "IFERROR(IF(ISNUMBER({0}),{0}*IF({1}='',1,{2}/{3}),''),'')",
        table.at(k, to),
        table.at(k, unit),
        metres,
        measures.number(units -> units.height().to(LengthUnit.METRE, 1)));
  }

  /** The roughness that the rule takes row k for. A mixed strip can count as both B and D. */
  private Formula letter(int k) {
    Slot b = table.at(k, shareB);
    Formula isD = RuleCells.counts(table.at(k, shareD), Shares.COUNTS_AS_D);
    return Formula.of(
            "IF({0}='',SUBSTITUTE({1},'A','B'),IF({2},IF({3},'B, D','B'),IF({3},'D','C')))",
            b,
            Equations.category(table.at(k, z0), measures),
            RuleCells.counts(b, Shares.COUNTS_AS_B),
            isD)
        .when(Formula.of("{0}={1}", table.at(k, check), SOUND));
  }

  private Formula rowCheck(int k) {
    Function<Column, Slot> at = column -> table.at(k, column);
    // Shares that are left beside a new name would overrule it unseen.
    Formula shares =
        Formula.of(
            "IF(AND(ISTEXT({0}),{1}&{2}<>''),'Name: clear shares',{3})",
            at.apply(terrain),
            at.apply(shareB),
            at.apply(shareD),
            ShareInputs.check(at.apply(shareB), at.apply(shareD), SOUND));
    Formula distance =
        k + 1 == table.size()
            ? Formula.text("Last row: clear To")
            : Formula.of(
                "IF({1}='','Bad To or Unit',IF({2}<0,'To is less than"
                    + " From',IF({2}>{3},'Too far: wrong unit?',{0})))",
                SOUND,
                table.at(k + 1, from),
                snap(Formula.of("{0}-{1}", table.at(k + 1, from), at.apply(from))),
                measures.number(SectorInputs::longest));
    Formula filled =
        Formula.of(
            "IF({0}='','Needs a To above',IF({1}='','Needs a name or"
                + " z0',IF({2}<>{5},{2},IF({3}='',{5},{4}))))",
            at.apply(from), at.apply(z0), shares, at.apply(to), distance, SOUND);
    Formula blank =
        k == 0 ? Formula.EMPTY : Formula.of("IF({0}='','','Needs a last strip')", at.apply(from));
    Formula inPlace =
        Formula.call(
            "AND",
            Stream.of(to, unit, terrain, shareB, shareD)
                .map(each -> Formula.of("ROW({0})=ROW()", at.apply(each)))
                .toList());
    return Formula.of(
        "IFERROR(IF({0},IF({1}&{2}&{3}&{4}='',{5},{6}),{7}),{7})",
        inPlace,
        at.apply(to),
        at.apply(terrain),
        at.apply(shareB),
        at.apply(shareD),
        blank,
        filled,
        MOVED);
  }

  /** The longest strip that the sheet takes, in ft or m. A longer one changes nothing more. */
  private static double longest(Units units) {
    return new Length(Units.LONGEST_BARE_DISTANCE, units.distance()).in(units.height());
  }

  private void fill(List<Site.Patch> patches) {
    LengthUnit in = unitOf(patches);
    BigDecimal edge = BigDecimal.ZERO;
    for (int k = 0; k < patches.size(); k++) {
      Site.Patch patch = patches.get(patches.size() - 1 - k);
      Units units = patch.ground().units();
      String words = patch.description();
      if (patch.length().isPresent()) {
        Length length = patch.length().get();
        if (length.in(units.height()) > longest(units)) {
          words = (words + " (" + length + " in the file; the rest changes nothing)").strip();
          length = new Length(longest(units), units.height());
        }
        edge = edge.add(BigDecimal.valueOf(length.in(in)));
        table.at(k, to).set(Formula.number(edge.doubleValue()));
        table.at(k, unit).set(Formula.text(in.symbol()));
      }
      table
          .at(k, terrain)
          .set(
              patch
                  .name()
                  .filter(name -> patch.shares().isEmpty())
                  .map(Formula::text)
                  .orElse(Formula.number(patch.ground().z0())));
      table.at(k, description).set(Formula.text(words));
      if (patch.shares().isPresent()) {
        table.at(k, shareB).set(Formula.number(patch.shares().get().b()));
        table.at(k, shareD).set(Formula.number(patch.shares().get().d()));
      }
    }
  }

  /**
   * The file's own unit where a sector keeps to one, so that its numbers stay as they were typed.
   */
  private static LengthUnit unitOf(List<Site.Patch> patches) {

    Units units = patches.get(0).ground().units();
    List<LengthUnit> used =
        patches.stream()
            .flatMap(patch -> patch.length().stream())
            .map(
                length ->
                    length.in(units.height()) > longest(units) ? units.height() : length.unit())
            .distinct()
            .toList();
    return used.size() == 1 && StripInputs.LENGTH_UNITS.containsAll(used)
        ? used.get(0)
        : units.height();
  }

  Formula sound() {
    return Formula.of("{0}={1}", status, SOUND);
  }

  /** Whether any strip has shares. */
  Formula mixed() {
    return Formula.of("COUNT({0})>0", table.all(shareB));
  }

  /** The rows, for the working. */
  List<StripCells.Given> rows() {
    return IntStream.range(0, table.size())
        .mapToObj(
            k ->
                new StripCells.Given(
                    k + 1 < table.size() ? table.at(k + 1, from) : "",
                    table.at(k, z0),
                    table.at(k, shareB),
                    table.at(k, shareD)))
        .toList();
  }
}
