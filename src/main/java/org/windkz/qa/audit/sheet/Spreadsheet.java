package org.windkz.qa.audit.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.windkz.function.Value;
import org.windkz.host.poi.LambdaNames;
import org.windkz.host.poi.PoiFunctions;

/** A workbook's cells, and which formulas use which. */
public final class Spreadsheet {

  /** A merged region up to this size is read as if each of its cells held the first one's text. */
  private static final int LARGEST_MERGED = 200;

  private static final int MANY = 8;

  private final Workbook workbook;
  final EvaluationWorkbook source;
  final FormulaReader reader;
  private final FormulaTrees trees;
  private final Map<Ref, Content> contents = new LinkedHashMap<>();
  private final List<Ref> formulas = new ArrayList<>();
  private final Map<Ref, Boolean> checks = new HashMap<>();

  private final Map<Ref, Ref> merged = new HashMap<>();
  private final Map<Ref, String> names = new HashMap<>();
  private final Map<Ref, List<Ref>> cellUsers = new HashMap<>();
  private final Map<Expr.Range, List<Ref>> rangeUsers = new LinkedHashMap<>();
  private final Map<Expr.Range, List<Ref>> ranges = new HashMap<>();
  private final Map<Ref, List<Ref>> users = new HashMap<>();

  public Spreadsheet(Workbook workbook) {
    this.workbook = workbook;
    LambdaNames.drop(workbook);
    PoiFunctions.register(workbook);
    source = workbook.createEvaluationWorkbook();
    trees = new FormulaTrees(workbook, source);
    reader = new FormulaReader(source, trees);
    for (Name name : List.copyOf(workbook.getAllNames())) {
      if (place(name.getNameName()).orElse(null) instanceof Expr.Cell cell) {
        names.put(cell.ref(), name.getNameName());
      }
    }
    for (int sheet = 0; sheet < workbook.getNumberOfSheets(); sheet++) {
      Ref origin = trees.ref(sheet, 0, 0);
      for (Row row : workbook.getSheetAt(sheet)) {
        Ref start = origin.moved(row.getRowNum(), 0);
        row.forEach(cell -> add(start.moved(0, cell.getColumnIndex()), cell));
      }
      for (CellRangeAddress region : workbook.getSheetAt(sheet).getMergedRegions()) {
        Ref first = origin.moved(region.getFirstRow(), region.getFirstColumn());
        StreamSupport.stream(region.spliterator(), false)
            .limit(LARGEST_MERGED)
            .forEach(at -> merged.put(origin.moved(at.getRow(), at.getColumn()), first));
      }
    }
  }

  private void add(Ref at, Cell cell) {
    Expr formula = reader.read(at, cell);
    Content content = Content.of(cell, formula);
    if (formula != null || !(content.stored() instanceof Value.Blank)) {
      contents.put(at, content);
    }
    if (formula != null) {
      formulas.add(at);
      formula.walk(
          part -> {
            if (part instanceof Expr.Cell used) {
              cellUsers.computeIfAbsent(used.ref(), key -> new ArrayList<>(2)).add(at);
            } else if (part instanceof Expr.Range used) {
              rangeUsers.computeIfAbsent(used, key -> new ArrayList<>(2)).add(at);
            }
          });
    }
  }

  /** The cells that hold something, row by row. */
  public Set<Ref> cells() {
    return contents.keySet();
  }

  public List<Ref> formulas() {
    return formulas;
  }

  public boolean isFormula(Ref cell) {
    Content content = contents.get(cell);
    return content != null && content.formula() != null;
  }

  /** A cell's formula; for any other cell, its value as a literal. */
  public Expr formula(Ref cell) {
    Content content = contents.get(cell);
    return content == null || content.formula() == null
        ? new Expr.Literal(stored(cell))
        : content.formula();
  }

  /** What the file stores for a cell. */
  public Value stored(Ref cell) {
    Content content = contents.get(cell);
    return content == null ? Value.blank() : content.stored();
  }

  /** A formula as its author would read it, or nothing. */
  public String written(Ref cell) {
    try {
      return isFormula(cell) ? requireNonNull(contents.get(cell)).cell().getCellFormula() : "";
    } catch (RuntimeException e) {
      return "";
    }
  }

  public String numberFormat(Ref cell) {
    Content content = contents.get(cell);
    return content == null
        ? ""
        : Objects.toString(content.cell().getCellStyle().getDataFormatString(), "");
  }

  /** The cells for which a name is defined. */
  public Set<Ref> named() {
    return names.keySet();
  }

  /** The name that is defined for a cell, or nothing. */
  public String definedName(Ref cell) {
    return names.getOrDefault(cell, "");
  }

  /** The first cell of the merged region that holds a cell; any other cell itself. */
  public Ref anchor(Ref cell) {
    return merged.getOrDefault(cell, cell);
  }

  public boolean hasMacros() {
    return workbook instanceof XSSFWorkbook xml && xml.isMacroEnabled();
  }

  /** The cell or the range that an address or a defined name stands for. */
  public Optional<Expr> place(String text) {
    Name name = workbook.getName(text);
    if (workbook.getNumberOfSheets() == 0
        || (name == null && !text.contains("!") && workbook.getNumberOfSheets() > 1)) {
      return Optional.empty();
    }
    String address = name == null ? text.replaceFirst("^([^'].*)!", "'$1'!") : text;
    int sheet = name == null ? 0 : Math.max(0, name.getSheetIndex());
    return Optional.of(reader.read(address, trees.ref(sheet, 0, 0)))
        .filter(place -> place instanceof Expr.Cell || place instanceof Expr.Range);
  }

  /** The cell that a reference names, or the filled cells of a range. */
  public List<Ref> cellsIn(Expr place) {
    if (!(place instanceof Expr.Range range)) {
      return place instanceof Expr.Cell cell ? List.of(cell.ref()) : List.of();
    }
    int width = range.last().column() - range.first().column() + 1;
    return ranges.computeIfAbsent(
        range,
        key ->
            range.size() > contents.size()
                ? cells().stream().filter(range::holds).toList()
                : IntStream.range(0, (int) range.size())
                    .mapToObj(i -> range.first().moved(i / width, i % width))
                    .filter(contents::containsKey)
                    .toList());
  }

  /** Every cell that a formula reads. */
  public List<Ref> precedents(Ref cell) {
    List<Ref> found = new ArrayList<>();
    formula(cell).walk(part -> found.addAll(cellsIn(part)));
    return found;
  }

  /** The formulas that read a cell. */
  public List<Ref> users(Ref cell) {
    return users.computeIfAbsent(
        cell,
        key -> {
          Set<Ref> found = new LinkedHashSet<>(cellUsers.getOrDefault(cell, List.of()));
          rangeUsers.forEach(
              (range, readers) -> found.addAll(range.holds(cell) ? readers : List.of()));
          return List.copyOf(found);
        });
  }

  /** The cells that some formula reads by their own address. */
  public Set<Ref> namedAlone() {
    return cellUsers.keySet();
  }

  /** Whether some formula reads a cell as a part of a range. */
  public boolean isInTable(Ref cell) {
    return rangeUsers.keySet().stream().anyMatch(range -> range.size() > 2 && range.holds(cell));
  }

  /** The cells that a formula names one by one or in a pair, and the formulas in small tables. */
  public List<Ref> operands(Expr formula) {
    Set<Ref> found = new LinkedHashSet<>();
    formula.walk(
        part -> {
          long size = part instanceof Expr.Range range ? range.size() : 1;
          for (Ref cell : size > 24 ? List.<Ref>of() : cellsIn(part)) {
            if ((size <= 2 || isFormula(cell)) && !checksInputs(cell)) {
              found.add(cell);
            }
          }
        });
    return List.copyOf(found);
  }

  /** A formula that gives words from many cells is a check of the inputs, and leads to them all. */
  private boolean checksInputs(Ref cell) {
    return isFormula(cell)
        && stored(cell) instanceof Value.Text text
        && text.value().length() > 1
        && checks.computeIfAbsent(
            cell, key -> precedents(cell).size() > MANY && !formula(cell).looksUp());
  }

  /** The nearest operands of a formula, theirs and so on, without going into some cells. */
  public List<Ref> upstream(Expr formula, Ref... leaving) {
    Set<Ref> seen = new HashSet<>(List.of(leaving));
    List<Ref> found = new ArrayList<>();
    operands(formula).stream().filter(seen::add).forEach(found::add);
    for (int i = 0; i < found.size() && found.size() < 200; i++) {
      operands(formula(found.get(i))).stream().filter(seen::add).forEach(found::add);
    }
    return found;
  }

  /** Every cell on which any of some cells depends. */
  public Set<Ref> sources(Collection<Ref> cells) {
    Set<Ref> found = new HashSet<>();
    Deque<Ref> waiting = new ArrayDeque<>(cells);
    while (!waiting.isEmpty()) {
      precedents(waiting.remove()).stream().filter(found::add).forEach(waiting::add);
    }
    return found;
  }

  /** The cell that a plain copy, or a copy of a copy, shows; any other cell itself. */
  public Ref origin(Ref cell) {
    Set<Ref> seen = new HashSet<>();
    Ref origin = cell;
    while (formula(origin) instanceof Expr.Cell copied && seen.add(origin)) {
      origin = copied.ref();
    }
    return origin;
  }
}
