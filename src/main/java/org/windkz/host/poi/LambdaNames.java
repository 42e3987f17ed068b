package org.windkz.host.poi;

import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.windkz.function.Catalogue;

/** Lets POI compute a workbook that holds the LAMBDA edition. */
public final class LambdaNames {
  private LambdaNames() {}

  /**
   * Removes the defined names of our functions, as POI will not parse {@code KZ(...)} while a name
   * KZ exists. {@link PoiFunctions} then answers those calls. Do not save the workbook afterwards.
   *
   * <p>Ours are known by their call to the helper of the same name. Somebody's own LAMBDA called KZ
   * stays, so that our result is never passed off as its result.
   */
  public static void drop(Workbook workbook) {
    for (Name name : List.copyOf(workbook.getAllNames())) {
      // An .xls file stores IFERROR and its like as names, which refuse to give a formula.
      String formula = name.isFunctionName() ? "" : Objects.toString(name.getRefersToFormula(), "");
      if (Catalogue.find(name.getNameName())
          .filter(
              function ->
                  formula.startsWith("_xlfn.LAMBDA(")
                      && formula.contains("WK_" + function.name() + "("))
          .isPresent()) {
        workbook.removeName(name);
      }
    }
  }
}
