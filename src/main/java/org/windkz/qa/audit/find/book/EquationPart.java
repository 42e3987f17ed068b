package org.windkz.qa.audit.find.book;

import java.util.Set;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.wind.Roughness;

/** Something in a formula, or a typed number, that shows what it works out. */
public enum EquationPart {
  /** A power that is not a whole number, an exponential or a logarithm. */
  POWER,
  /** A constant that only Kz has: 2.01, 2.41, or a divisor of the bridge code. */
  COEFFICIENT,
  /** The exponent that gives alpha or zg from z0. */
  ROUGHNESS,
  /** The constant of qz. */
  PRESSURE;

  private static final Set<Double> COEFFICIENTS = Set.of(2.01, 2.41, 345.6, 478.4, 616.1);

  public boolean isIn(Expr formula) {
    return formula.has(this::is);
  }

  public boolean is(Expr part) {
    double size = Math.abs(part.number());
    boolean raises = part.name().equals("^");
    double exponent = raises ? part.arguments().get(1).number() : Double.NaN;
    return switch (this) {
      case POWER ->
          raises
              ? exponent != Math.rint(exponent)
              : part instanceof Expr.Call && part.is("EXP", "LN", "LOG", "LOG10");
      case COEFFICIENT -> COEFFICIENTS.contains(size);
      case ROUGHNESS ->
          size == -Roughness.ALPHA_EXPONENT || exponent == Roughness.GRADIENT_EXPONENT;
      case PRESSURE -> size == 0.00256 || size == 0.613 || size == 0.000613 || size == 0.00000256;
    };
  }
}
