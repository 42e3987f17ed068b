package org.windkz.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.windkz.Program;
import org.windkz.bench.Benchmarks.Ratio;

/** Times {@code check --out} as a whole command, and POI alone, each in a process of its own. */
final class CheckTimings {
  private static final Path FOLDER = Path.of("target", "timings");
  private static final String HEAP = "-Xmx512m";
  private static final int CASES = 100_000;

  private CheckTimings() {}

  static List<Ratio> take() throws Exception {
    Benchmarks.Task large = check(CASES);
    large.run();
    long cells = filledCells(FOLDER.resolve(CASES + ".xlsx"));
    List<String> poi =
        List.of(
            Program.JAVA,
            HEAP,
            "-cp",
            System.getProperty("java.class.path"),
            PlainCells.class.getName(),
            FOLDER.resolve("plain.xlsx").toString(),
            Long.toString(cells));
    double[] seconds =
        Benchmarks.medians(
            0,
            5,
            large,
            check(CASES / 10),
            () -> assertThat(Program.run(Path.of("."), poi).exit()).isZero());
    String what = "check --out on 100,000 cases in a 512 MB heap, against ";
    return List.of(
        new Ratio(what + "10,000", seconds[0], seconds[1], "s", 10),
        new Ratio(what + "POI streaming as many plain cells", seconds[0], seconds[2], "s", 2));
  }

  /** The baseline: numbers without styles or formulas, in as many rows as there are cases. */
  static final class PlainCells {
    private PlainCells() {}

    public static void main(String[] arguments) throws IOException {
      long cells = Long.parseLong(arguments[1]);
      try (SXSSFWorkbook book = new SXSSFWorkbook();
          OutputStream out = Files.newOutputStream(Path.of(arguments[0]))) {
        Sheet sheet = book.createSheet();
        for (int i = 0; i < CASES; i++) {
          Row row = sheet.createRow(i);
          for (int column = 0; column < (cells + i) / CASES; column++) {
            row.createCell(column).setCellValue(i % 397 + column / 8.0);
          }
        }
        book.write(out);
      }
    }
  }

  /** The cells of the sheet of cases that hold something. */
  private static long filledCells(Path book) throws IOException, XMLStreamException {
    long cells = 0;
    try (ZipFile zip = new ZipFile(book.toFile());
        InputStream sheet = zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml"))) {
      XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(sheet);
      while (xml.hasNext()) {
        xml.next();
        cells += xml.isStartElement() && List.of("v", "is").contains(xml.getLocalName()) ? 1 : 0;
      }
    }
    assertThat(cells).isGreaterThan(CASES);
    return cells;
  }

  /** One case in five follows a change of roughness, and about a quarter are misses to diagnose. */
  private static Benchmarks.Task check(int cases) throws IOException {
    StringBuilder text = new StringBuilder("case,standard,z (ft),exposure,upwind,x,Kz\n");
    for (int i = 0; i < cases; i++) {
      // No two heights are the same, so that nothing gains from repetition.
      double z = 15 + i % 397 + Math.floorDiv(i, 397) / 1000.0;
      double hand = 2.01 * Math.pow(z / 900.0, 2 / 9.5) - (i % 7 == 0 ? 0.1 : 0);
      text.append(
          String.format(
              Locale.ROOT,
              "case %d,7-16,%.3f,%s,%.2f%n",
              i,
              z,
              i % 5 == 0 ? "B,C,0.3" : "C,,",
              hand));
    }
    Files.writeString(Files.createDirectories(FOLDER).resolve(cases + ".csv"), text);
    return () ->
        assertThat(
                Program.windkz(
                        FOLDER, List.of(HEAP), "check", cases + ".csv", "--out", cases + ".xlsx")
                    .out())
            .contains(cases + " checked");
  }
}
