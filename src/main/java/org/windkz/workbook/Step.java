package org.windkz.workbook;

import java.util.Optional;

/**
 * One line of working: what it is, where it comes from, its live formula, and what it is compared
 * with.
 */
public final class Step {
  final String description;
  final String symbol;
  final Formula clause;
  Formula equation = Formula.EMPTY;
  Formula value = Formula.EMPTY;
  Formula unit = Formula.text("-");
  String format = Styles.KZ;
  Look look = Look.VALUE;
  Optional<Formula> function = Optional.empty();

  /** Begins a step. The clause is a string, or a formula where it follows an input. */
  public Step(String description, String symbol, Object clause) {
    this.description = description;
    this.symbol = symbol;
    this.clause = Formula.part(clause);
  }

  /** The equation as a reader sees it, and as the sheet computes it. */
  public Step is(Object shown, Formula live) {
    equation = Formula.part(shown);
    value = live;
    return this;
  }

  public Step unit(Object label) {
    unit = Formula.part(label);
    return this;
  }

  public Step format(String numberFormat) {
    format = numberFormat;
    return this;
  }

  /** Marks the value as what the sheet exists to give. */
  public Step result() {
    look = Look.RESULT;
    return this;
  }

  /** Our function's call for the same value, where the host has it. */
  public Step function(Optional<Formula> call) {
    function = call;
    return this;
  }
}
