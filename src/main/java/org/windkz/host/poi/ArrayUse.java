package org.windkz.host.poi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Parameter;
import org.windkz.function.WorksheetFunction;

/**
 * Finds where POI would take one cell of an array and drop the rest. Excel gives a result per cell
 * for ROUND(array, 2); POI gives the first alone, which looks like a complete answer.
 */
final class ArrayUse {
  private static final Set<String> AGGREGATES =
      Set.of(
          "SUM",
          "SUMSQ",
          "SUMPRODUCT",
          "PRODUCT",
          "MAX",
          "MIN",
          "AVERAGE",
          "MEDIAN",
          "STDEV",
          "COUNT",
          "COUNTA",
          "ROWS",
          "COLUMNS",
          "AND",
          "OR");

  /** Functions that read one argument as a whole, with that argument's place. */
  private static final Map<String, Integer> WHOLE_AT =
      Map.of(
          "INDEX",
          0,
          "TRANSPOSE",
          0,
          "LARGE",
          0,
          "SMALL",
          0,
          "MATCH",
          1,
          "VLOOKUP",
          1,
          "HLOOKUP",
          1);

  /**
   * A value on the stack: whether it may be an array, and its token if it is a literal or a name.
   */
  private record Operand(boolean array, @Nullable Ptg token) {}

  private ArrayUse() {}

  /** The first function or operator that is given an array and cannot take one. */
  static Optional<String> firstReducer(Ptg[] tokens, EvaluationWorkbook book) {
    List<Operand> stack = new ArrayList<>();
    for (Ptg token : tokens) {
      if (token instanceof OperationPtg operation) {
        List<Operand> operands =
            stack.subList(stack.size() - operation.getNumberOfOperands(), stack.size());
        String name = name(operation, operands, book);
        boolean external =
            operation instanceof AbstractFunctionPtg call && call.isExternalFunction();
        List<Operand> arguments = operands.subList(external ? 1 : 0, operands.size());
        if (reduces(name, arguments)) {
          return Optional.of(name);
        }
        boolean array = givesArray(name, arguments);
        operands.clear();
        stack.add(new Operand(array, null));
      } else if (token instanceof AttrPtg attribute && attribute.isSum()) {
        stack.set(stack.size() - 1, new Operand(false, null));
      } else if (!(token instanceof ControlPtg
          || token instanceof MemFuncPtg
          || token instanceof MemAreaPtg)) {
        boolean array =
            token instanceof AreaPtgBase
                || (token instanceof ArrayPtg constant
                    && constant.getRowCount() * constant.getColumnCount() > 1);
        stack.add(new Operand(array, token));
      }
    }
    return Optional.empty();
  }

  /** Empty for the operators that POI applies to each cell. */
  private static String name(
      OperationPtg operation, List<Operand> operands, EvaluationWorkbook book) {
    if (operation instanceof AbstractFunctionPtg call) {
      return call.isExternalFunction() && operands.get(0).token() instanceof NameXPtg name
          ? book.resolveNameXText(name)
          : call.getName();
    }
    if (operation instanceof ConcatPtg) {
      return "&";
    }
    return operation instanceof PercentPtg ? "%" : "";
  }

  private static boolean reduces(String name, List<Operand> arguments) {
    if (name.isEmpty() || AGGREGATES.contains(name) || Spelling.find(name).isPresent()) {
      return false;
    }
    int whole = WHOLE_AT.getOrDefault(name, -1);
    return IntStream.range(0, arguments.size())
        .anyMatch(i -> i != whole && arguments.get(i).array());
  }

  private static boolean givesArray(String name, List<Operand> arguments) {
    Optional<WorksheetFunction> ours = Spelling.find(name);
    if (ours.isPresent()) {
      List<Parameter<?>> parameters = ours.get().parameters();
      return ours.get().isTable()
          || IntStream.range(0, Math.min(arguments.size(), parameters.size()))
              .anyMatch(i -> arguments.get(i).array() && !parameters.get(i).isTable());
    }
    if (name.equals("INDEX")) {
      return arguments.stream().map(Operand::token).anyMatch(ArrayUse::meansEveryCell);
    }
    return (name.isEmpty() || name.equals("TRANSPOSE"))
        && arguments.stream().anyMatch(Operand::array);
  }

  private static boolean meansEveryCell(@Nullable Ptg index) {
    return index instanceof MissingArgPtg
        || (index instanceof IntPtg number && number.getValue() == 0);
  }
}
