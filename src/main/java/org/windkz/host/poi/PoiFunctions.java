package org.windkz.host.poi;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.windkz.function.Catalogue;
import org.windkz.function.Value;
import org.windkz.function.WorksheetFunction;

/** Gives a POI workbook the catalogue's functions, under every {@link Spelling}. */
public final class PoiFunctions implements UDFFinder {
  private final Map<String, FreeRefFunction> functions = new HashMap<>();

  /** The listener hears each call's result, which has the reason that POI's errors cannot carry. */
  PoiFunctions(BiConsumer<WorksheetFunction, Value> listener) {
    for (WorksheetFunction function : Catalogue.all()) {
      FreeRefFunction call =
          (arguments, context) -> {
            Value[] values = new Value[arguments.length];
            for (int i = 0; i < values.length; i++) {
              values[i] = PoiValues.read(arguments[i]);
            }
            Value result = function.call(values);
            listener.accept(function, result);
            return PoiValues.write(result, context.getRowIndex(), context.getColumnIndex());
          };
      for (Spelling spelling : Spelling.values()) {
        functions.put(spelling.of(function.name()).toUpperCase(Locale.ROOT), call);
      }
    }
  }

  /** Call this before setting or evaluating a formula that uses one of the functions. */
  public static void register(Workbook workbook) {
    workbook.addToolPack(new PoiFunctions((function, result) -> {}));
  }

  @Override
  public @Nullable FreeRefFunction findFunction(String name) {
    FreeRefFunction exact = functions.get(name);
    return exact != null ? exact : functions.get(name.toUpperCase(Locale.ROOT));
  }
}
