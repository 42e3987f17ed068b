package org.windkz.qa.audit.find.inputs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windkz.function.Value;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Units;

/**
 * How to give a sheet a height.
 *
 * @param cell the cell that is typed into
 * @param slope with the offset, the height that a value of the cell stands for: 1 and 0, unless the
 *     cell is in a smaller unit, or is a part of a sum whose formula also holds the floor
 * @param units what is written beside it, or else what a conversion on the way shows
 * @param roofs the cells at which a table of heights ends, which are raised out of the way
 */
public record HeightInput(
    Ref cell, double slope, double offset, Optional<Units> units, List<Ref> roofs) {
  private static final Value HIGH_ROOF = Value.of(10_000);

  /** What to type for a height. */
  public Map<Ref, Value> typed(double z) {
    Map<Ref, Value> typed = new HashMap<>();
    roofs.forEach(roof -> typed.put(roof, HIGH_ROOF));
    typed.put(cell, Value.of((z - offset) / slope));
    return typed;
  }

  public boolean isDirect() {
    return slope == 1 && offset == 0;
  }

  /** The same, in some units unless its own are known. */
  HeightInput orIn(Optional<Units> others) {
    return new HeightInput(cell, slope, offset, units.or(() -> others), roofs);
  }

  HeightInput under(List<Ref> others) {
    return new HeightInput(cell, slope, offset, units, others);
  }
}
