package org.windkz.qa.audit;

import java.util.Arrays;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.windkz.wind.LengthUnit;

/** Excel's CONVERT, which POI lacks, for lengths alone. */
final class Convert {
  private static final String NAME = "CONVERT";

  private Convert() {}

  /** POI keeps one list of these functions for the whole process, and refuses a second entry. */
  static synchronized void register() {
    if (WorkbookEvaluator.getNotSupportedFunctionNames().contains(NAME)) {
      WorkbookEvaluator.registerFunction(NAME, Convert::evaluate);
    }
  }

  private static ValueEval evaluate(ValueEval[] arguments, OperationEvaluationContext context) {
    if (arguments.length != 3) {
      throw new NotImplementedFunctionException(NAME);
    }
    try {
      double length = OperandResolver.coerceValueToDouble(single(arguments[0], context));
      return new NumberEval(unit(arguments[1], context).to(unit(arguments[2], context), length));
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  private static LengthUnit unit(ValueEval argument, OperationEvaluationContext context)
      throws EvaluationException {
    String symbol = OperandResolver.coerceValueToString(single(argument, context));
    return Arrays.stream(LengthUnit.values())
        .filter(unit -> unit.symbol().equals(symbol))
        .findFirst()
        .orElseThrow(() -> new NotImplementedFunctionException(NAME));
  }

  private static ValueEval single(ValueEval argument, OperationEvaluationContext context)
      throws EvaluationException {
    return OperandResolver.getSingleValue(
        argument, context.getRowIndex(), context.getColumnIndex());
  }
}
