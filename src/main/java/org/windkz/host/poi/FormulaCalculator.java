package org.windkz.host.poi;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.NotImplementedException;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.DefaultUDFFinder;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;
import org.windkz.function.ErrorCode;
import org.windkz.function.Value;
import org.windkz.function.Words;
import org.windkz.function.WorksheetFunction;

/** Evaluates formulas on their own, as if each were typed into an empty sheet. Not thread-safe. */
public final class FormulaCalculator {
  /** Excel's limit on a formula's characters. */
  private static final int LONGEST_FORMULA = 8192;

  /** Twice what Excel allows for functions. */
  private static final int DEEPEST_NESTING = 128;

  /** A formula's value, with the reasons for the refusals met on the way. */
  public record Result(Value value, List<String> reasons) {
    /** Whether the value is, or holds, an error. */
    public boolean failed() {
      return failures(value).findAny().isPresent();
    }
  }

  /** POI reduces a cell's array to one value, so the formula is passed whole to this function. */
  private static final String CAPTURE = "WINDKZ.RESULT";

  private final Set<String> reasons = new LinkedHashSet<>();
  private final PoiFunctions functions =
      new PoiFunctions(
          (function, result) ->
              failures(result)
                  .map(Value.Failure::reason)
                  .forEach(reason -> refused(function, reason)));

  private Value captured = Value.blank();

  /** Evaluates a formula, with or without its "=". One that cannot be read gives {@code #NAME?}. */
  public Result evaluate(String typed) {
    String text = Words.trim(typed);
    String formula = text.startsWith("=") ? text.substring(1) : text;
    if (formula.length() > LONGEST_FORMULA) {
      return unreadable("the formula is longer than " + LONGEST_FORMULA + " characters");
    }
    if (depth(formula) > DEEPEST_NESTING) {
      return unreadable("the formula is nested more than " + DEEPEST_NESTING + " deep");
    }
    reasons.clear();
    // The older file format has the same evaluator, and starts in a fraction of the time.
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      return evaluate(inCapitals(formula), book);
    } catch (NotImplementedException e) {
      return unreadable(
          e.getCause() instanceof NotImplementedFunctionException missing
              ? unknown(missing.getFunctionName())
              : "this evaluator cannot compute it");
    } catch (FormulaParseException e) {
      Matcher word =
          Pattern.compile("named range '(.*)' does not exist")
              .matcher(String.valueOf(e.getMessage()));
      return unreadable(
          word.find()
              ? "text needs quotes, as in \"" + Words.brief(word.group(1)) + "\""
              : "cannot read the formula: " + e.getMessage());
    } catch (StackOverflowError e) {
      return unreadable("the formula is nested too deeply");
    } catch (IOException | RuntimeException e) {
      return unreadable("cannot read the formula: " + e.getMessage());
    }
  }

  private Result evaluate(String formula, HSSFWorkbook book) {
    book.addToolPack(functions);
    book.addToolPack(
        new DefaultUDFFinder(new String[] {CAPTURE}, new FreeRefFunction[] {this::capture}));
    HSSFSheet sheet = book.createSheet();
    // Parsed alone first, so that stray brackets cannot pair with those added below.
    HSSFEvaluationWorkbook names = HSSFEvaluationWorkbook.create(book);
    Ptg[] tokens = FormulaParser.parse(formula, names, FormulaType.CELL, 0);
    if (book.getNumberOfNames() > 0) {
      return unreadable(unknown(book.getAllNames().get(0).getNameName()));
    }
    Optional<String> reducer = ArrayUse.firstReducer(tokens, names);
    if (reducer.isPresent()) {
      String reason =
          "this evaluator cannot apply "
              + reducer.get()
              + " to each cell of an array; give it one value at a time";
      return new Result(new Value.Failure(ErrorCode.VALUE, reason), List.of(reason));
    }
    SpreadsheetVersion version = book.getSpreadsheetVersion();
    CellRangeAddress corner =
        new CellRangeAddress(
            version.getLastRowIndex(),
            version.getLastRowIndex(),
            version.getLastColumnIndex(),
            version.getLastColumnIndex());
    Cell cell = sheet.setArrayFormula(CAPTURE + "(" + formula + ")", corner).getTopLeftCell();
    new HSSFFormulaEvaluator(book).evaluate(cell);
    Value value =
        captured instanceof Value.Grid grid && grid.rows() * grid.columns() == 1
            ? grid.at(0, 0)
            : captured;
    return new Result(value, List.copyOf(reasons));
  }

  private static int depth(String formula) {
    int deepest = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < formula.length(); i++) {
      char c = formula.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  /** Capitals outside quotes, as a spreadsheet stores them: POI does not read 1e-3. */
  private static String inCapitals(String formula) {
    StringBuilder result = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < formula.length(); i++) {
      char c = formula.charAt(i);
      quoted ^= c == '"';
      result.append(quoted ? c : Character.toUpperCase(c));
    }
    return result.toString();
  }

  private ValueEval capture(ValueEval[] arguments, OperationEvaluationContext context) {
    captured =
        arguments.length == 1
            ? PoiValues.read(arguments[0])
            : new Value.Failure(ErrorCode.VALUE, "");
    return NumberEval.ZERO;
  }

  private void refused(WorksheetFunction function, String reason) {
    reasons.add(function.name() + ": " + reason);
  }

  private static String unknown(String function) {
    return function + " is not a function that this evaluator has; `windkz functions` lists ours";
  }

  private static Result unreadable(String reason) {
    return new Result(
        new Value.Failure(ErrorCode.NAME, reason), List.of(reason.lines().findFirst().orElse("")));
  }

  private static Stream<Value.Failure> failures(Value value) {
    if (value instanceof Value.Grid grid) {
      return IntStream.range(0, grid.rows())
          .mapToObj(grid::row)
          .flatMap(List::stream)
          .flatMap(FormulaCalculator::failures);
    }
    return value instanceof Value.Failure failure ? Stream.of(failure) : Stream.empty();
  }
}
