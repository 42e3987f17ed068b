package org.windkz.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.function.Version;
import org.windkz.host.poi.PoiFunctions;

/** A workbook being made: its pages, their stored results, and its bytes. */
public final class Book {
  private final XSSFWorkbook workbook = GridSheet.workbook();
  private final Styles styles = new Styles(workbook);
  private final Target target;
  private final List<Page> pages = new ArrayList<>();
  private final TitleBlock titleBlock = new TitleBlock();
  private boolean finished;

  public Book(Target target) {
    this.target = target;
    PoiFunctions.register(workbook);
    workbook.setCellFormulaValidation(false);
    workbook.getProperties().getCoreProperties().setCreator(Version.TEXT);
    workbook.getProperties().getCoreProperties().setCreated(Optional.empty());
  }

  /** Adds a sheet on the usual grid, with its title block. */
  public Page page(String name, String title, String standard) {
    return page(name, title, standard, Page.GRID);
  }

  /** Adds a sheet with its own column widths, in characters. */
  public Page page(String name, String title, String standard, List<Integer> widths) {
    Page page = new Page(this, (GridSheet) workbook.createSheet(name), title, widths);
    page.standard = titleBlock.write(page, standard);
    pages.add(page);
    return page;
  }

  /**
   * Adds a sheet for working that only serves the formulas. It is hidden, as a spreadsheet prints
   * every sheet that is not.
   */
  public Page working(String name) {
    Page page = new Page(this, (GridSheet) workbook.createSheet(name), name, Page.GRID);
    page.hide();
    page.note(
        "This working only serves the formulas of the other sheets. It is hidden so that it is not"
            + " printed.");
    return page;
  }

  /** Fills in the title block's Project, By, Checked or Date. */
  public void fillIn(String label, Value value) {
    titleBlock.fillIn(label, value);
  }

  /** Makes a sheet the one that shows when the book is opened. */
  public void openAt(Page page) {
    int index = workbook.getSheetIndex(page.sheet());
    workbook.setActiveSheet(index);
    workbook.setSelectedTab(index);
  }

  /** The sheets so far, in the order in which they were added, without those of hidden working. */
  public List<Page> pages() {
    return List.copyOf(pages);
  }

  /** Puts a sheet behind all the others. */
  public void moveToEnd(Page page) {
    workbook.setSheetOrder(page.name(), workbook.getNumberOfSheets() - 1);
  }

  /** Whether the book calls our functions beside its built-in formulas. */
  public boolean callsFunctions() {
    return target != Target.PLAIN;
  }

  /** A call to one of our functions, or empty where the host lacks it. */
  public Optional<Formula> call(String function, Object... arguments) {
    return target
        .stored(Catalogue.get(function).name())
        .map(name -> Formula.call(name, List.of(arguments)));
  }

  public Styles styles() {
    return styles;
  }

  Target target() {
    return target;
  }

  /** Stores every formula's result, draws the charts from them, and sets the pages up for print. */
  public void finish() {
    if (!finished) {
      finished = true;
      StoredResults results = new StoredResults(workbook);
      results.store();
      pages.forEach(page -> page.finish(results));
      if (target == Target.LAMBDA) {
        DefinedLambdas.addTo(workbook);
      }
      workbook.setForceFormulaRecalculation(true);
    }
  }

  /** Finishes the book and writes it. */
  public void writeTo(OutputStream out) throws IOException {
    finish();
    workbook.write(out);
  }
}
