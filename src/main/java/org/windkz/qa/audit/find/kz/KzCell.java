package org.windkz.qa.audit.find.kz;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windkz.function.Value;
import org.windkz.qa.Standard;
import org.windkz.qa.audit.find.inputs.ExposureInput;
import org.windkz.qa.audit.find.inputs.HeightInput;
import org.windkz.qa.audit.find.words.StatedHeight;
import org.windkz.qa.audit.find.words.Statement;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Exposure;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/**
 * A Kz in the workbook, with the inputs that it follows and what the workbook says of it.
 *
 * @param kz its formula, or the part of a pressure's formula that is Kz
 * @param doubt why it may be something else, if its curve is like no standard's
 * @param value its value, recomputed from the inputs as saved
 * @param stored the value that the file shows
 * @param used whether a pressure or another product depends on it
 */
public record KzCell(
    Ref cell,
    Expr kz,
    Form form,
    Optional<String> doubt,
    Value value,
    Value stored,
    boolean used,
    Inputs inputs,
    Evidence evidence) {
  /** How the sheet comes by it. */
  public enum Form {
    FORMULA,
    /** A formula that is written inside that of a pressure. */
    INSIDE,
    TYPED,
    /** A formula that follows no height. */
    FIXED
  }

  /**
   * The cells through which it is driven.
   *
   * @param z the height as saved, or NaN
   * @param held what is typed in throughout: an edition that the user asked for
   */
  public record Inputs(
      Optional<HeightInput> height,
      double z,
      Optional<ExposureInput> exposure,
      Optional<Roughness> roughness,
      Map<Ref, Value> held) {}

  /** A roughness length that a Kz is worked from, with its units if they are written. */
  public record Roughness(Ref cell, double z0, Optional<Units> units) {}

  /**
   * What the workbook says of it, each with its cell.
   *
   * @param height the height at which it stands; for a formula, only if its own line or caption
   *     says
   * @param exposures the one that governs comes first
   * @param edition the standard that a cell chooses for it
   * @param model a formula of the same table, or one that it stands in for
   * @param caption its own words
   * @param inTable whether it is one line of a table of heights
   */
  public record Evidence(
      Optional<Statement<StatedHeight>> height,
      Optional<Units> units,
      List<Statement<Exposure>> exposures,
      List<Statement<Set<Standard>>> standards,
      Optional<Statement<Standard>> edition,
      Optional<Procedure> procedure,
      Optional<Ref> model,
      String caption,
      boolean inTable) {}

  /** The cell that is its height, if it follows one. */
  public Optional<Ref> zCell() {
    return inputs.height().map(HeightInput::cell);
  }

  /** The cell that chooses its exposure, or that should. */
  public Optional<ExposureInput> selector() {
    return inputs.exposure();
  }

  /** Its value as saved; NaN if that is no number. FALSE counts as 0, as it does in qz. */
  public double number() {
    return number(value);
  }

  public static double number(Value value) {
    return value instanceof Value.Num number
        ? number.value()
        : value.equals(new Value.Flag(false)) ? 0 : Double.NaN;
  }
}
