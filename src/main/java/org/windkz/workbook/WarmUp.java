package org.windkz.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.windkz.host.poi.XmlLibrary;
import org.windkz.wind.Exposure;

/**
 * Loads POI on another core, while a command reads its options and its input. That is a third of
 * the work of a study or an audit.
 */
public final class WarmUp {
  private WarmUp() {}

  /** Makes ready to read a workbook. Returns at once. */
  public static void toRead() {
    start(XmlLibrary::start);
  }

  /** Writes a tiny book, with formulas and charts, to nowhere. Returns at once. */
  public static void toWrite() {
    start(WarmUp::write);
  }

  private static void start(Runnable work) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(work, "warm-up");
      thread.setDaemon(true);
      // The real book meets the same fault, and reports it.
      thread.setUncaughtExceptionHandler((failed, fault) -> {});
      thread.start();
    }
  }

  static void write() {
    Book book = new Book(Target.PLAIN);
    Page page = book.page("Page", "", "");
    Slot x = page.value("x", Styles.KZ, 1);
    Validation.list(x, List.of("1"), true);
    List<Slot> cells =
        List.of(
            page.value(
                "y", Styles.KZ, Formula.of("IF({0}='',FIXED({0}),MAX({1}))", x, x.through(x))));
    page.highlight(Cells.of(cells), "");
    GroundChart ground = new GroundChart(cells);
    ground.add(Exposure.B, cells);
    page.diagram(ground.rows(), ground);
    page.charts(
        new Chart(Chart.Kind.SCATTER, "", "", "").add("", cells, cells, Chart.Stroke.DASHED));
    try {
      book.writeTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
