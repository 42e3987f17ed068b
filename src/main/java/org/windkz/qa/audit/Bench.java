package org.windkz.qa.audit;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.host.poi.PoiValues;

/**
 * Evaluates a cell as if other values were typed into some cells. The workbook is not touched. Each
 * formula is parsed once, and one that the typed values cannot reach is computed once.
 */
final class Bench {
  private final Graph graph;
  private final IdentityHashMap<Object, Ptg[]> tokens = new IdentityHashMap<>();
  private final Map<Ref, Value> asSaved = new HashMap<>();
  private final WorkbookEvaluator resting;
  private final WorkbookEvaluator driven;
  private final Map<Ref, Boolean> affected = new HashMap<>();
  private final Map<Ref, Map<Ref, Value>> held = new HashMap<>();
  private Map<Ref, Value> typed = Map.of();
  private boolean dynamic;

  Bench(Graph graph) {
    this.graph = graph;
    Convert.register();
    resting = evaluator(graph.source::getSheet);
    Map<Integer, EvaluationSheet> sheets = new HashMap<>();
    driven =
        evaluator(
            index ->
                sheets.computeIfAbsent(index, key -> new Overlay(key, graph.source.getSheet(key))));
  }

  private WorkbookEvaluator evaluator(IntFunction<EvaluationSheet> sheets) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          try {
            return switch (method.getName()) {
              case "getSheet" -> sheets.apply((Integer) arguments[0]);
              case "getFormulaTokens" -> parsed((EvaluationCell) arguments[0]);
              case "clearAllCachedResultValues" -> null;
              default -> method.invoke(graph.source, arguments);
            };
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          }
        };
    return new WorkbookEvaluator(
        (EvaluationWorkbook)
            Proxy.newProxyInstance(
                Bench.class.getClassLoader(), new Class<?>[] {EvaluationWorkbook.class}, handler),
        null,
        null);
  }

  private Ptg[] parsed(EvaluationCell cell) {
    return tokens.computeIfAbsent(
        cell.getIdentityKey(), key -> graph.source.getFormulaTokens(cell));
  }

  /** A cell's value, recomputed from the inputs as they were saved. */
  Value value(Ref cell) {
    if (!graph.formulas.containsKey(cell)) {
      return PoiValues.stored(graph.cells.get(cell));
    }
    Value known = asSaved.get(cell);
    if (known == null) {
      graph.requireEvaluable(cell);
      known = evaluate(resting, cell);
      asSaved.put(cell, known);
    }
    return known;
  }

  /** Whether a cell can be evaluated, and has a certain kind of value. */
  boolean shows(Ref cell, Predicate<Value> what) {
    try {
      return what.test(value(cell));
    } catch (CannotCheck e) {
      return false;
    }
  }

  /** A cell's number with some values typed in; NaN if it shows anything else. */
  double number(Ref cell, Map<Ref, Value> values) {
    return value(cell, values) instanceof Value.Num number ? number.value() : Double.NaN;
  }

  /** The same, for a part of the cell's formula. */
  double number(Ref cell, String part, Map<Ref, Value> values) {
    Object key = at(cell).getIdentityKey();
    try {
      tokens.put(key, graph.compile(cell, part));
      return number(cell, values);
    } catch (FormulaParseException e) {
      return Double.NaN;
    } finally {
      tokens.remove(key);
    }
  }

  /** From now on, every trial of one cell has these values typed in as well. */
  void hold(Ref cell, Map<Ref, Value> values) {
    held.put(cell, values);
  }

  /** A cell's value with some values typed in. */
  Value value(Ref cell, Map<Ref, Value> values) {
    Map<Ref, Value> all = new HashMap<>(held.getOrDefault(cell, Map.of()));
    all.putAll(values);
    if (!all.keySet().equals(typed.keySet())) {
      affected.clear();
    }
    typed = all;
    dynamic = graph.reaches(cell, Trait.DYNAMIC);
    driven.clearAllCachedResultValues();
    return evaluate(driven, cell);
  }

  private EvaluationCell at(Ref cell) {
    return graph.source.getSheet(cell.sheet()).getCell(cell.row(), cell.column());
  }

  private Value evaluate(WorkbookEvaluator evaluator, Ref cell) {
    try {
      return PoiValues.read(evaluator.evaluate(at(cell)));
    } catch (RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof CannotCheck known) {
          throw known;
        }
        if (cause instanceof NotImplementedFunctionException missing) {
          throw new CannotCheck(
              "it needs the function "
                  + missing.getFunctionName()
                  + ", which windkz cannot evaluate; macros are never run");
        }
      }
      throw new CannotCheck(
          "windkz cannot evaluate it (" + Words.brief(String.valueOf(e.getMessage())) + ")");
    } catch (StackOverflowError e) {
      throw new CannotCheck("its chain of formulas is too deep; the limit is " + Graph.DEEPEST);
    }
  }

  private boolean isAffected(Ref cell) {
    if (typed.containsKey(cell)) {
      return true;
    }
    if (!graph.formulas.containsKey(cell)) {
      return false;
    }
    Boolean known = affected.get(cell);
    if (known == null) {
      known = false;
      for (Ref each : graph.precedents(cell)) {
        known = known || isAffected(each);
      }
      affected.put(cell, known);
    }
    return known;
  }

  private final class Overlay implements EvaluationSheet {
    private final int index;
    private final EvaluationSheet sheet;

    Overlay(int index, EvaluationSheet sheet) {
      this.index = index;
      this.sheet = sheet;
    }

    @Override
    public @Nullable EvaluationCell getCell(int row, int column) {
      Ref ref = new Ref(index, row, column);
      Value value = typed.get(ref);
      if (value == null && !dynamic && graph.formulas.containsKey(ref) && !isAffected(ref)) {
        value = value(ref);
      }
      return value == null ? sheet.getCell(row, column) : new TypedCell(sheet, ref, value);
    }

    @Override
    public void clearAllCachedResultValues() {}

    @Override
    public int getLastRowNum() {
      return sheet.getLastRowNum();
    }

    @Override
    public boolean isRowHidden(int row) {
      return sheet.isRowHidden(row);
    }
  }
}
