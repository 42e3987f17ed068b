package org.windkz.qa.audit;

import java.util.Optional;
import org.windkz.function.Value;
import org.windkz.wind.Units;

/**
 * How to give a sheet a height.
 *
 * @param cell the cell that is typed into
 * @param slope with the offset, the height that a value of the cell stands for: 1 and 0, unless the
 *     cell is in a smaller unit, or is a part of a sum whose formula also holds the floor
 * @param units what a conversion on the way shows the height's unit to be
 * @param probe a height above every floor, at which the sheet gives a number
 */
record Height(Ref cell, double slope, double offset, Optional<Units> units, double probe) {
  /** Above every floor and below the usual caps, whether it is read as feet or as metres. */
  static final double PROBE = 70;

  Height(Ref cell, double slope, double offset, Optional<Units> units) {
    this(cell, slope, offset, units, PROBE);
  }

  static Height of(Ref cell) {
    return new Height(cell, 1, 0, Optional.empty());
  }

  Height probedAt(double height) {
    return new Height(cell, slope, offset, units, height);
  }

  boolean isDirect() {
    return slope == 1 && offset == 0;
  }

  Value typed(double z) {
    return Value.of((z - offset) / slope);
  }

  /** What to type for a trial in which the height does not matter. */
  Value trial() {
    return typed(probe);
  }
}
