package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.windkz.function.Value;
import org.windkz.host.poi.LambdaNames;
import org.windkz.host.poi.PoiFunctions;
import org.windkz.host.poi.PoiValues;

/** A workbook's cells, and which formulas use which. */
final class Graph {
  /** The longest chain of formulas, each using the next, that is evaluated. */
  static final int DEEPEST = 2000;

  /** A range up to this size is read as so many single references, as in MAX(B1:B2). */
  private static final int SMALL_RANGE = 2;

  private record Chain(Set<Trait> traits, int depth) {}

  final Workbook workbook;
  final EvaluationWorkbook source;
  final NavigableMap<Ref, Cell> cells = new TreeMap<>();
  final Map<Ref, Tokens> formulas = new LinkedHashMap<>();
  private final Map<Tokens.Area, List<Ref>> ranges = new HashMap<>();
  private final Map<Ref, List<Ref>> precedents = new HashMap<>();
  private final Map<Ref, List<Ref>> dependents = new HashMap<>();
  private final Map<Ref, Chain> chains = new HashMap<>();
  private final Map<Ref, String> written = new HashMap<>();

  Graph(Workbook workbook) {
    this.workbook = workbook;
    LambdaNames.drop(workbook);
    PoiFunctions.register(workbook);
    source = workbook.createEvaluationWorkbook();
    for (int sheet = 0; sheet < workbook.getNumberOfSheets(); sheet++) {
      for (Row row : workbook.getSheetAt(sheet)) {
        for (Cell cell : row) {
          if (cell.getCellType() != CellType.BLANK) {
            cells.put(new Ref(sheet, cell.getRowIndex(), cell.getColumnIndex()), cell);
          }
        }
      }
    }
    cells.forEach(
        (ref, cell) -> {
          if (cell.getCellType() == CellType.FORMULA) {
            expandLets(ref, cell);
            formulas.put(
                ref,
                new Tokens(
                    source,
                    ref.sheet(),
                    () ->
                        source.getFormulaTokens(
                            source.getSheet(ref.sheet()).getCell(ref.row(), ref.column()))));
          }
        });
    formulas.forEach(
        (ref, tokens) -> {
          List<Ref> used =
              tokens.areas.stream().flatMap(area -> cellsIn(area).stream()).distinct().toList();
          precedents.put(ref, used);
          used.stream()
              .filter(formulas::containsKey)
              .forEach(each -> dependents.computeIfAbsent(each, key -> new ArrayList<>()).add(ref));
        });
  }

  private void expandLets(Ref ref, Cell cell) {
    if (cell instanceof XSSFCell xml && xml.getCTCell().isSetF()) {
      CTCellFormula formula = xml.getCTCell().getF();
      String stored = formula.getStringValue();
      Lets.expand(stored)
          .ifPresent(
              expanded -> {
                written.put(ref, stored);
                formula.setStringValue(expanded);
              });
    }
  }

  /** Gives a cell another formula, after which this graph is out of date. */
  void replace(Ref ref, String formula) {
    Cell cell = requireNonNull(cells.get(ref));
    if (cell.isPartOfArrayFormulaGroup()) {
      cell.getSheet().removeArrayFormula(cell);
    }
    cell.setBlank();
    cell.setCellFormula(formula);
  }

  /** Reads a part of a cell's formula. */
  Tokens parse(Ref cell, String part) {
    return new Tokens(source, cell.sheet(), () -> compile(cell, part));
  }

  Ptg[] compile(Ref cell, String part) {
    return FormulaParser.parse(
        part, (FormulaParsingWorkbook) source, FormulaType.CELL, cell.sheet(), cell.row());
  }

  List<Ref> cellsIn(Tokens.Area area) {
    if (area.size() == 1) {
      return List.of(area.first());
    }
    return ranges.computeIfAbsent(
        area,
        key ->
            IntStream.rangeClosed(key.first().column(), key.last().column())
                .boxed()
                .flatMap(
                    column ->
                        cells
                            .subMap(
                                new Ref(key.first().sheet(), key.first().row(), column),
                                true,
                                new Ref(key.first().sheet(), key.last().row(), column),
                                true)
                            .keySet()
                            .stream())
                .toList());
  }

  List<Ref> precedents(Ref cell) {
    return precedents.getOrDefault(cell, List.of());
  }

  List<Ref> dependents(Ref cell) {
    return dependents.getOrDefault(cell, List.of());
  }

  /** The precedents that are named one by one, and the formulas in small tables. */
  List<Ref> operands(Ref cell) {
    Tokens tokens = formulas.get(cell);
    return tokens == null
        ? List.of()
        : tokens.areas.stream()
            .flatMap(
                area ->
                    area.size() > 24
                        ? Stream.<Ref>empty()
                        : cellsIn(area).stream()
                            .filter(
                                each -> area.size() <= SMALL_RANGE || formulas.containsKey(each)))
            .distinct()
            .toList();
  }

  /** The operands, theirs and so on, nearest first, without going into one cell. */
  List<Ref> upstream(Ref cell, Ref leaving, int most) {
    Set<Ref> seen = new HashSet<>(List.of(cell, leaving));
    List<Ref> found = new ArrayList<>(List.of(cell));
    for (int i = 0; i < found.size() && found.size() < most; i++) {
      operands(found.get(i)).stream().filter(seen::add).forEach(found::add);
    }
    return found.subList(1, found.size());
  }

  /** The cells whose value a formula may hand on, as IF, MAX and ROUND do. */
  Set<Ref> passed(Ref cell) {
    Tokens tokens = formulas.get(cell);
    return tokens == null
        ? Set.of()
        : tokens.passed.stream()
            .flatMap(area -> cellsIn(area).stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Whether a formula reads a range, and not only cells one by one. */
  boolean readsRange(Ref cell) {
    Tokens tokens = formulas.get(cell);
    return tokens != null && tokens.areas.stream().anyMatch(area -> area.size() > SMALL_RANGE);
  }

  /** Whether some formula reads a cell as a part of a range. */
  boolean isInRange(Ref cell) {
    return ranges.entrySet().stream()
        .anyMatch(each -> each.getKey().size() > SMALL_RANGE && each.getValue().contains(cell));
  }

  /** The functions that a cell calls. */
  Set<String> functions(Ref cell) {
    Tokens tokens = formulas.get(cell);
    return tokens == null ? Set.of() : tokens.functions;
  }

  /** The cell that a formula shows unchanged, if it is a plain copy. */
  Optional<Ref> copied(Ref cell) {
    Set<Ref> passed = passed(cell);
    return passed.size() == 1 && functions(cell).isEmpty() && !reaches(cell, Trait.CIRCULAR)
        ? passed.stream().findFirst()
        : Optional.empty();
  }

  /** The cell that a plain copy, or a copy of a copy, shows; any other cell itself. */
  Ref origin(Ref cell) {
    return copied(cell).map(this::origin).orElse(cell);
  }

  /** Whether a cell itself has a trait. */
  boolean is(Ref cell, Trait trait) {
    return own(cell).contains(trait);
  }

  /** Whether a cell, or any on which it depends, has a trait. */
  boolean reaches(Ref cell, Trait trait) {
    return chain(cell).traits().contains(trait);
  }

  private Set<Trait> own(Ref ref) {
    Tokens tokens = formulas.get(ref);
    if (tokens != null) {
      return tokens.traits;
    }
    return PoiValues.stored(cells.get(ref)) instanceof Value.Num number
        ? Trait.of(number.value()).map(Set::of).orElse(Set.of())
        : Set.of();
  }

  private Chain chain(Ref cell) {
    Chain known = chains.putIfAbsent(cell, new Chain(Set.of(Trait.CIRCULAR), 0));
    if (known != null) {
      return known;
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    traits.addAll(own(cell));
    int depth = 0;
    for (Ref each : precedents(cell)) {
      Chain above = chain(each);
      traits.addAll(above.traits());
      depth = Math.max(depth, above.depth() + 1);
    }
    Chain chain = new Chain(traits, depth);
    chains.put(cell, chain);
    return chain;
  }

  /** Refuses a cell that cannot be evaluated faithfully. */
  void requireEvaluable(Ref cell) {
    if (reaches(cell, Trait.EXTERNAL)) {
      throw new CannotCheck(
          "it depends on a link to another workbook, and links are never followed");
    }
    if (reaches(cell, Trait.CIRCULAR)) {
      throw new CannotCheck("it depends on a circular reference");
    }
    if (reaches(cell, Trait.UNREADABLE)) {
      throw new CannotCheck(
          "it depends on a formula that windkz cannot read, such as a LAMBDA or a link to"
              + " another workbook");
    }
    if (chain(cell).depth() > DEEPEST) {
      throw new CannotCheck(
          "it ends a chain of " + chain(cell).depth() + " formulas; the limit is " + DEEPEST);
    }
  }

  String name(Ref cell) {
    return new CellReference(
            workbook.getSheetName(cell.sheet()), cell.row(), cell.column(), false, false)
        .formatAsString();
  }

  /** A formula as it is stored, or nothing. */
  String text(Ref ref) {
    return written.containsKey(ref) ? written.get(ref) : evaluated(ref);
  }

  /** A formula as it is evaluated, with each LET written out. */
  String evaluated(Ref ref) {
    try {
      return formulas.containsKey(ref) ? requireNonNull(cells.get(ref)).getCellFormula() : "";
    } catch (RuntimeException e) {
      return "";
    }
  }
}
