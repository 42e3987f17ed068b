package org.windkz.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.windkz.file.FileProblem;
import org.windkz.host.poi.XmlLibrary;
import org.windkz.table.sheet.CellFormat;
import org.windkz.table.sheet.LoadedSheet;
import org.windkz.table.sheet.OdsSheets;
import org.windkz.table.sheet.RowSink;
import org.windkz.table.sheet.SheetRow;
import org.windkz.table.sheet.XlsxSheet;
import org.xml.sax.SAXException;

/** Hands the rows of a workbook's sheets to those who want them, whatever the file's format. */
final class WorkbookSheets {
  /** Up to this size, an .xlsx may also be loaded whole. */
  private static final long SMALL = 4L << 20;

  private WorkbookSheets() {}

  /**
   * Offers each sheet by its name.
   *
   * @return the sheets that were read, may hold formulas, and are in a file that can be loaded
   *     whole
   */
  static Set<String> read(
      Path file, InputFiles.Kind kind, Function<String, Optional<RowSink>> sinks) {
    try {
      return switch (kind) {
        case XLSX -> streamXlsx(file, sinks);
        case ODS -> streamOds(file, sinks);
        default -> load(file, sinks);
      };
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | XMLStreamException
        | RuntimeException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** The rows of one sheet, or empty if there is none of that name. */
  static Optional<List<SheetRow>> rows(Path file, InputFiles.Kind kind, String name, int most) {
    List<SheetRow> rows = new ArrayList<>();
    RowSink sink =
        new RowSink() {
          @Override
          public boolean add(SheetRow row) {
            if (rows.size() == most) {
              throw new FileProblem(
                  file, "the sheet \"" + name + "\" has more than " + most + " rows");
            }
            return rows.add(row);
          }

          @Override
          public void merge(CellRangeAddress cells) {}

          @Override
          public void hideColumns(int first, int last) {}
        };
    read(file, kind, sheet -> Optional.of(sink).filter(each -> sheet.equals(name)));
    return Optional.of(rows).filter(each -> !each.isEmpty());
  }

  private static Set<String> streamXlsx(Path file, Function<String, Optional<RowSink>> sinks)
      throws IOException, OpenXML4JException, SAXException, XMLStreamException {
    boolean small = InputFiles.requireUnzipped(file, Limits.UNZIPPED_BYTES) <= SMALL;
    Set<String> withFormulas = new HashSet<>();
    XmlLibrary.start();
    OPCPackage zip = OPCPackage.open(file.toFile(), PackageAccess.READ);
    try {
      XSSFReader reader = new XSSFReader(zip);
      List<CellFormat> formats = XlsxSheet.formats(reader.getStylesTable());
      XSSFReader.SheetIterator sheets = reader.getSheetIterator();
      ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(zip, false);
      while (sheets.hasNext()) {
        try (InputStream sheet = sheets.next()) {
          Optional<RowSink> sink = sinks.apply(sheets.getSheetName());
          if (sink.isPresent()) {
            XlsxSheet stream = new XlsxSheet(strings, formats, sink.get());
            stream.read(sheet);
            if (small && stream.hasFormulas()) {
              withFormulas.add(sheets.getSheetName());
            }
          }
        }
      }
    } finally {
      zip.revert();
    }
    return withFormulas;
  }

  private static Set<String> streamOds(Path file, Function<String, Optional<RowSink>> sinks)
      throws IOException, XMLStreamException {
    InputFiles.requireUnzipped(file, Limits.UNZIPPED_BYTES);
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream content = zip.getInputStream(zip.getEntry(InputFiles.ODS_CONTENT))) {
      OdsSheets.read(file.toString(), content, Limits.CELLS, sinks);
    }
    return Set.of();
  }

  private static Set<String> load(Path file, Function<String, Optional<RowSink>> sinks)
      throws IOException {
    Set<String> read = new HashSet<>();
    try (Workbook book = InputFiles.workbook(file)) {
      for (Sheet sheet : book) {
        sinks
            .apply(sheet.getSheetName())
            .ifPresent(
                sink -> {
                  LoadedSheet.read(sheet, sink);
                  read.add(sheet.getSheetName());
                });
      }
    }
    return read;
  }
}
