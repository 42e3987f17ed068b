package org.windkz.function;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.windkz.function.RangeRows.Line;
import org.windkz.wind.LengthUnit;
import org.windkz.wind.Lettau;

/** Reads the inputs of Lettau's equation, which has no units argument. */
final class Surveys {
  private Surveys() {}

  /** An obstruction's height. Text may say ft or m, and z0 is then in that unit. */
  static Lengths.Written height(String name, Value value) {
    Lengths.Written height = Lengths.read(name, value);
    if (height
        .unit()
        .filter(unit -> unit != LengthUnit.FOOT && unit != LengthUnit.METRE)
        .isPresent()) {
      throw Refusal.of(name, value, "in ft or m; z0 comes out in the unit of the height");
    }
    return height;
  }

  static List<Lettau.Obstructions> read(String name, Value value) {
    if (!(value instanceof Value.Grid grid) || grid.columns() < 3 || grid.columns() > 4) {
      throw Refusal.of(
          name,
          value,
          "a range with columns for count, height, gross frontal area and, optionally, kind");
    }
    List<Lettau.Obstructions> survey = new ArrayList<>();
    Set<Optional<LengthUnit>> units = new HashSet<>();
    for (Line line :
        RangeRows.of(
            name, grid, first -> first.cells().stream().limit(3).allMatch(RangeRows::isHeading))) {
      survey.add(Refusal.at(name + ", row " + line.number(), () -> obstructions(line, units)));
    }
    return survey;
  }

  private static Lettau.Obstructions obstructions(Line line, Set<Optional<LengthUnit>> units) {
    double count = Lengths.number("count", line.cell(0));
    Lengths.Written height = height("height", line.cell(1));
    units.add(height.unit());
    if (units.size() > 1) {
      throw Refusal.of(
          "height", line.cell(1), "written like the heights above it; give all in one unit");
    }
    Lettau.Kind kind =
        line.cell(3).isBlank() ? Lettau.Kind.SOLID : Vocabulary.KINDS.read("kind", line.cell(3));
    return new Lettau.Obstructions(
        count, height.number(), Lengths.number("frontal area", line.cell(2)), kind);
  }
}
