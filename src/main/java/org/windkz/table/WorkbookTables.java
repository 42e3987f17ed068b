package org.windkz.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.jspecify.annotations.Nullable;
import org.windkz.file.FileProblem;
import org.windkz.function.Value;
import org.windkz.host.poi.LambdaNames;
import org.windkz.host.poi.PoiFunctions;
import org.windkz.host.poi.PoiValues;
import org.xml.sax.SAXException;

/** Finds the sheets of a workbook that hold a table. A formula is read by its stored result. */
final class WorkbookTables {
  /** Up to this size, a workbook with formulas is also loaded, to look for a circular one. */
  private static final long SMALL = 4L << 20;

  private final Path file;
  private final Layout layout;
  private final ReadOptions options;
  private final List<String> names = new ArrayList<>();
  private final Map<String, UserTable> found = new LinkedHashMap<>();

  private WorkbookTables(Path file, Layout layout, ReadOptions options) {
    this.file = file;
    this.layout = layout;
    this.options = options;
  }

  static Optional<UserTable> read(
      Path file, InputFiles.Kind kind, Layout layout, ReadOptions options) {
    WorkbookTables tables = new WorkbookTables(file, layout, options);
    try {
      if (kind == InputFiles.Kind.XLSX) {
        tables.stream();
      } else {
        tables.load();
      }
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | XMLStreamException
        | RuntimeException e) {
      throw InputFiles.unreadable(file, e);
    }
    return tables.theOne();
  }

  private Optional<UserTable> theOne() {
    if (options.sheet().isPresent() && names.stream().noneMatch(this::wanted)) {
      throw new FileProblem(
          file,
          "has no sheet \"" + options.sheet().get() + "\"; it has " + String.join(", ", names));
    }
    if (found.size() > 1) {
      throw new FileProblem(
          file,
          "the sheets "
              + String.join(", ", found.keySet())
              + " each hold such a table; choose one with --sheet");
    }
    return found.values().stream().findFirst();
  }

  private void stream() throws IOException, OpenXML4JException, SAXException, XMLStreamException {
    boolean small = InputFiles.requireUnzipped(file, Limits.UNZIPPED_BYTES) <= SMALL;
    boolean hasFormulas = false;
    OPCPackage zip = OPCPackage.open(file.toFile(), PackageAccess.READ);
    try {
      XSSFReader reader = new XSSFReader(zip);
      BitSet dates = dateStyles(reader.getStylesTable());
      XSSFReader.SheetIterator sheets = reader.getSheetIterator();
      ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(zip, false);
      while (sheets.hasNext()) {
        try (InputStream sheet = sheets.next()) {
          names.add(sheets.getSheetName());
          if (wanted(sheets.getSheetName())) {
            TableBuilder builder = builder(sheets.getSheetName());
            SheetStream stream = new SheetStream(strings, dates::get, builder);
            stream.read(sheet);
            keep(sheets.getSheetName(), builder);
            hasFormulas |= stream.hasFormulas() && builder.known() > 0;
          }
        }
      }
    } finally {
      zip.revert();
    }
    if (small && hasFormulas) {
      try (Workbook book = InputFiles.workbook(file)) {
        refuseCircles(book);
      }
    }
  }

  private static BitSet dateStyles(@Nullable StylesTable styles) {
    BitSet dates = new BitSet();
    for (int i = 0; styles != null && i < styles.getNumCellStyles(); i++) {
      dates.set(i, isDate(styles.getStyleAt(i)));
    }
    return dates;
  }

  private static boolean isDate(CellStyle style) {
    return DateUtil.isADateFormat(style.getDataFormat(), style.getDataFormatString());
  }

  private static Value read(@Nullable Cell cell, TableBuilder builder) {
    Value value = PoiValues.stored(cell);
    return cell != null && value instanceof Value.Num && isDate(cell.getCellStyle())
        ? builder.date(cell.getColumnIndex(), value)
        : value;
  }

  private void load() throws IOException {
    try (Workbook book = InputFiles.workbook(file)) {
      for (Sheet sheet : book) {
        names.add(sheet.getSheetName());
        if (wanted(sheet.getSheetName())) {
          TableBuilder builder = builder(sheet.getSheetName());
          for (Row row : sheet) {
            List<Value> cells =
                IntStream.range(0, row.getLastCellNum())
                    .mapToObj(column -> read(row.getCell(column), builder))
                    .toList();
            if (!builder.add(row.getRowNum() + 1, cells, "")) {
              break;
            }
          }
          keep(sheet.getSheetName(), builder)
              .ifPresent(table -> sheet.getMergedRegions().forEach(table::merge));
        }
      }
      refuseCircles(book);
    }
  }

  /** A spreadsheet stores 0 for a circular formula, which would pass for a number. */
  private void refuseCircles(Workbook book) {
    if (found.size() > 1) {
      return;
    }
    LambdaNames.drop(book);
    PoiFunctions.register(book);
    FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
    for (String name : found.keySet()) {
      for (Row row : book.getSheet(name)) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.FORMULA && isCircular(evaluator, cell)) {
            throw new FileProblem(
                file + ", sheet " + name + ", cell " + cell.getAddress(),
                "the formula is part of a circular reference");
          }
        }
      }
    }
  }

  private static boolean isCircular(FormulaEvaluator evaluator, Cell cell) {
    try {
      CellValue value = evaluator.evaluate(cell);
      return value.getCellType() == CellType.ERROR
          && value.getErrorValue() == FormulaError.CIRCULAR_REF.getCode();
    } catch (RuntimeException | StackOverflowError e) {
      return false; // POI cannot compute this one, so its stored result stands.
    }
  }

  private boolean wanted(String sheet) {
    return options.sheet().map(sheet::equalsIgnoreCase).orElse(true);
  }

  private TableBuilder builder(String sheet) {
    return new TableBuilder(
        file + ", sheet " + sheet, layout, new NumberStyle('\0', options.decimalMark()));
  }

  private Optional<UserTable> keep(String sheet, TableBuilder builder) {
    if (builder.known() > 0) {
      found.put(sheet, builder.table());
    }
    return Optional.ofNullable(found.get(sheet));
  }
}
