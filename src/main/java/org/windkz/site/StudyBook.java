package org.windkz.site;

import java.util.HashMap;
import java.util.Map;
import org.windkz.file.FileProblem;
import org.windkz.workbook.Book;
import org.windkz.workbook.Page;
import org.windkz.workbook.Target;
import org.windkz.workbook.method.TerrainNames;

/** The study as a workbook of live formulas. */
public final class StudyBook {
  /** The guard's working grows with the square of this. */
  public static final int MOST_STRIPS = 30;

  static final String STANDARD = "ASCE 7 (see the Basis sheet), with the 7-10 Commentary, C27.3.1";

  private StudyBook() {}

  public static Book of(Study study, Target target) {
    study
        .site()
        .sectors()
        .forEach(
            (name, patches) -> {
              if (patches.size() > MOST_STRIPS) {
                throw new FileProblem(
                    study.site().source(),
                    "sector "
                        + name
                        + " has "
                        + patches.size()
                        + " strips; a workbook takes "
                        + MOST_STRIPS
                        + " in each. Merge similar strips, or leave out --out");
              }
            });
    Book book = new Book(target);
    Page first = book.page("Summary", "Site exposure study", STANDARD);
    BasisSheet basis = new BasisSheet(book, study.basis());
    ProfileSheet profile = new ProfileSheet(basis, study.basis().units());
    TerrainNames names = new TerrainNames(book);
    Map<String, SectorSheet> sectors = new HashMap<>();
    study
        .site()
        .sectors()
        .forEach(
            (name, patches) ->
                sectors.put(name, SectorSheet.write(name, patches, basis, names, profile::height)));
    SummarySheet summary = new SummarySheet(first, study, basis, sectors);
    summary.charts(profile.finish(study, sectors, summary));
    book.moveToEnd(names.page());
    return book;
  }
}
