package org.windkz.site.book;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windkz.file.FileProblem;
import org.windkz.site.Basis;
import org.windkz.site.Sectors;
import org.windkz.site.Site;
import org.windkz.site.Study;
import org.windkz.wind.Fetch;
import org.windkz.wind.Units;
import org.windkz.workbook.Book;
import org.windkz.workbook.Formula;
import org.windkz.workbook.Page;
import org.windkz.workbook.Styles;
import org.windkz.workbook.Target;
import org.windkz.workbook.method.TerrainNames;

/** The study as a workbook of live formulas, blank or filled in. */
public final class StudyBook {
  /** The guard's working grows with the square of this. */
  public static final int MOST_STRIPS = 30;

  /** The name of the blank study among the templates. */
  public static final String TEMPLATE = "site-study.xlsx";

  /** The name of the sheet of inputs. */
  public static final String INPUT = "Study input";

  /** Where a study's strips came from, for the engineer to review. */
  public interface Evidence {
    /** What the first page says of it. */
    String notice();

    /** Adds its page, which follows the inputs. */
    void addTo(Book book);
  }

  private StudyBook() {}

  /** The study with nothing filled in. */
  public static Book blank(Target target) {
    Site site =
        new Site(
            "", Units.FEET, Map.of(), Sectors.directions(Sectors.USUAL).orElseThrow(), List.of());
    return write(site, Optional.empty(), Optional.empty(), target);
  }

  public static Book of(Study study, Target target, Optional<? extends Evidence> evidence) {
    Site site = study.site();
    site.sectors()
        .forEach(
            (name, patches) -> {
              if (patches.size() > MOST_STRIPS) {
                throw new FileProblem(
                    site.source(),
                    "sector "
                        + name
                        + " has "
                        + patches.size()
                        + " strips; a workbook takes "
                        + MOST_STRIPS
                        + " in each. Merge similar strips, or leave out --out");
              }
            });
    return write(site, Optional.of(study.basis()), evidence, target);
  }

  private static Book write(
      Site site, Optional<Basis> basis, Optional<? extends Evidence> evidence, Target target) {
    Book book = new Book(target);
    // The title block is typed on the page that is made first.
    Page input = page(book, INPUT, "Site exposure study: input");
    Page summary = page(book, "Summary", "Site exposure study");
    book.moveToEnd(input);
    book.openAt(basis.isPresent() ? summary : input);
    evidence.ifPresent(each -> each.addTo(book));
    Page exposure = page(book, "Exposure", "The code's exposure, Kz and qz");
    Page interpolation = narrow(book, "Interpolation", "Kz interpolated between the exposures");
    Page sum = narrow(book, "Weighted sum", "One sector in full: its ground, and the weighted sum");
    Page stations = narrow(book, "Stations", "One sector in full: the stations");
    if (basis.isPresent() && !usesStations(site, basis.get())) {
      stations.hide();
    }
    Page byHeight = narrow(book, "Heights", "Kz and qz against height");

    Page working = book.working("Working");

    List<String> names = Sectors.of(site);
    BasisInputs given = new BasisInputs(input, basis, names);
    book.pages().forEach(page -> page.cite(given.standard()));
    working.gate(Formula.part(working.value("The basis is sound", Styles.GENERAL, given.sound)));
    HeightCells heights = new HeightCells(working, given);
    ExposureSheet code = new ExposureSheet(exposure, given, heights);
    InterpolationSheet interpolated = new InterpolationSheet(interpolation, given, heights);
    input.section("How to enter the ground, in the sectors' tables further down");
    SectorInputs.GUIDE.forEach(input::note);
    TerrainNames terrain = new TerrainNames(input);
    Origin.write(input, site);
    Map<String, SectorCells> sectors = new LinkedHashMap<>();
    for (String name : names) {
      SectorInputs strips =
          new SectorInputs(
              input, name, site.sectors().getOrDefault(name, List.of()), given.measures, terrain);
      sectors.put(
          name, new SectorCells(strips, given, heights, code.needs, interpolated.constants));
    }
    DirectionCells directions =
        new DirectionCells(working, site.directions(), sectors, given, heights);

    SummarySheet first = new SummarySheet(summary, given, heights, directions);
    first.notices(evidence.map(Evidence::notice), site.warnings());
    first.write(sectors, new GroundDiagram(working, sectors, code.needs));
    code.finish(sectors, directions);
    interpolated.finish(sectors, directions, sum, stations);
    HeightsSheet.write(byHeight, given, heights, directions);
    return book;
  }

  private static boolean usesStations(Site site, Basis basis) {
    return basis
        .method()
        .map(method -> method != Fetch.Method.WEIGHTED)
        .orElseGet(() -> !site.sectors().keySet().stream().map(site::fetch).allMatch(Fetch::mixed));
  }

  /** Adds a page in the study's layout. */
  public static Page page(Book book, String name, String title) {
    return upright(book, name, title, 8);
  }

  /** Adds a page with narrower columns, which therefore prints larger. */
  private static Page narrow(Book book, String name, String title) {
    return upright(book, name, title, 7);
  }

  private static Page upright(Book book, String name, String title, int columnWidth) {
    Page page = book.page(name, title, "ASCE 7", Collections.nCopies(Page.COLUMNS, columnWidth));
    page.portrait();
    return page;
  }
}
