package org.windkz.qa.audit;

import java.util.Optional;
import org.windkz.function.Value;
import org.windkz.wind.Units;

/**
 * How to give a sheet a height.
 *
 * @param cell the cell that is typed into
 * @param slope with the offset, the height that a value of the cell stands for: 1 and 0, unless the
 *     cell is a part of a sum whose formula also holds the floor
 * @param units what a conversion on the way shows the cell's unit to be
 */
record Height(Ref cell, double slope, double offset, Optional<Units> units) {
  static Height of(Ref cell) {
    return new Height(cell, 1, 0, Optional.empty());
  }

  boolean isDirect() {
    return slope == 1 && offset == 0;
  }

  Value typed(double z) {
    return Value.of((z - offset) / slope);
  }
}
