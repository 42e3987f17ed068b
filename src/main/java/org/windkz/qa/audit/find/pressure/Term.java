package org.windkz.qa.audit.find.pressure;

import java.util.Optional;
import org.windkz.qa.audit.find.book.EquationPart;
import org.windkz.qa.audit.find.words.Quantity;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;

/**
 * One factor of a product.
 *
 * @param power negative for a divisor
 * @param quantity what a caption says that it is
 */
record Term(Expr part, double base, int power, Quantity quantity) {
  double value() {
    return Math.pow(base, power);
  }

  Optional<Ref> cell() {
    return part instanceof Expr.Cell cell ? Optional.of(cell.ref()) : Optional.empty();
  }

  /** Whether it is the 0.00256 or the 0.613 of qz. */
  boolean isConstant() {
    return power == 1 && EquationPart.PRESSURE.is(Expr.of(base));
  }
}
