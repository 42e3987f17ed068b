package org.windkz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.MetadataDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.SstDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;
import org.windkz.Sheets;
import org.windkz.workbook.Target;
import org.windkz.workbook.books.Examples;
import org.windkz.workbook.books.SelfTest;

/** Excel may refuse or repair a file that breaks the OOXML schema, which LibreOffice forgives. */
class SchemaTest {
  private static final Pattern LINKED = Pattern.compile("sourceLinked=\"(true|1)\"");

  /** Scripts rely on these names, in every edition. */
  private static final List<String> WRITTEN =
      List.of(
          "example-1",
          "coastal-waterway",
          "parent-model",
          "roughness-length",
          "printed-tables",
          "summary",
          "uniform-terrain",
          "one-change",
          "several-changes",
          "z0-survey",
          "hand-calcs",
          "aashto-support",
          "sample-faulty",
          "windkz-lambda",
          "site-study");

  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(Target.class)
  void everyWorkbookPassesTheSchema(Target target) throws Exception {
    for (String command : List.of("examples", "templates")) {
      Cli run =
          Cli.run(command, folder.toString(), "--for", target.name().toLowerCase(Locale.ROOT));
      assertThat(run.exit()).as(run.err()).isZero();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> books = files.toList();
      assertThat(books)
          .map(file -> file.getFileName().toString().replace(".xlsx", ""))
          .containsExactlyInAnyOrderElementsOf(WRITTEN);
      for (Path file : books) {
        assertThat(faults(Sheets.open(file))).as(file.getFileName().toString()).isEmpty();
      }
    }
    for (String command : WrittenBooks.COMMANDS) {
      assertThat(faults(WrittenBooks.of(command, target, folder))).as(command).isEmpty();
    }
  }

  @Test
  void theSelfTestPassesTheSchema() throws Exception {
    Path file = folder.resolve("self-test.xlsx");
    SelfTest.main(new String[] {file.toString()});
    assertThat(faults(Sheets.open(file))).isEmpty();
  }

  @Test
  void aStudyWithItsMapPassesTheSchema() throws Exception {
    XSSFWorkbook book =
        WrittenBooks.of(
            "site --map templates/invented-town.tif --at 30.0,-75.0 --height 30 --edition 7-22",
            Target.PLAIN,
            folder);
    assertThat(book.getAllPictures()).isNotEmpty();
    assertThat(faults(book)).isEmpty();
  }

  @Test
  void aScatterChartWithoutItsStyleAndALinkedAxisAreFaults() throws Exception {
    XSSFWorkbook book = Sheets.open(Examples.books(Target.PLAIN).get("example-1.xlsx"));
    XSSFChart chart = book.getSheetAt(0).getDrawingPatriarch().getCharts().get(0);
    chart
        .getCTChart()
        .getPlotArea()
        .getScatterChartArray(0)
        .getDomNode()
        .removeChild(
            chart
                .getCTChart()
                .getPlotArea()
                .getScatterChartArray(0)
                .getScatterStyle()
                .getDomNode());
    chart.getCTChart().getPlotArea().getValAxArray(0).getNumFmt().setSourceLinked(true);
    assertThat(faults(Sheets.copy(book)))
        .anyMatch(fault -> fault.contains("scatterStyle"))
        .anyMatch(fault -> fault.contains("linked"));
  }

  private static List<String> faults(XSSFWorkbook book) throws Exception {
    List<String> faults = new ArrayList<>();
    for (PackagePart part : book.getPackage().getParts()) {
      String name = part.getPartName().getName();
      if (name.startsWith("/xl/") && name.endsWith(".xml")) {
        List<XmlError> errors = new ArrayList<>();
        try (InputStream in = part.getInputStream()) {
          XmlObject document = parse(name, in);
          document.validate(new XmlOptions().setErrorListener(errors));
          if (LINKED.matcher(document.xmlText()).find()) {
            faults.add(name + ": an axis format is linked to its source");
          }
        }
        // Excel itself writes xml:space, which the schema leaves out.
        errors.stream()
            .map(XmlError::getMessage)
            .filter(message -> !message.contains("space@http://www.w3.org/XML/1998/namespace"))
            .forEach(message -> faults.add(name + ": " + message));
      }
    }
    return faults;
  }

  private static XmlObject parse(String name, InputStream in) throws Exception {
    return switch (name.replaceAll(".*/|\\d*\\.xml", "")) {
      case "workbook" -> WorkbookDocument.Factory.parse(in);
      case "sheet" -> WorksheetDocument.Factory.parse(in);
      case "styles" -> StyleSheetDocument.Factory.parse(in);
      case "sharedStrings" -> SstDocument.Factory.parse(in);
      case "metadata" -> MetadataDocument.Factory.parse(in);
      case "chart" -> ChartSpaceDocument.Factory.parse(in);
      case "drawing" ->
          CTDrawing.Factory.parse(in, new XmlOptions().setLoadReplaceDocumentElement(null));
      default -> throw new AssertionError("no schema for " + name);
    };
  }
}
