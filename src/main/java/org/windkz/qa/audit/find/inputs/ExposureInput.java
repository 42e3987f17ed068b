package org.windkz.qa.audit.find.inputs;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.windkz.function.Value;
import org.windkz.qa.audit.sheet.Ref;
import org.windkz.wind.Exposure;

/**
 * A cell that chooses the exposure.
 *
 * @param typed what to type for each exposure
 * @param unknown something that is none of them
 * @param saved the exposure that it holds, if it holds one
 * @param read whether the Kz reads it at all
 */
public record ExposureInput(
    Ref cell, Map<Exposure, Value> typed, Value unknown, Optional<Exposure> saved, boolean read) {
  /** What to type, and where, for an exposure. */
  public Map<Ref, Value> choosing(Exposure exposure) {
    return Map.of(cell, requireNonNull(typed.get(exposure)));
  }
}
