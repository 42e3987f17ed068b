package org.windkz.qa.audit;

import java.util.Optional;
import org.windkz.qa.Standard;
import org.windkz.wind.Procedure;
import org.windkz.wind.Units;

/**
 * What the user states. Whatever is empty is worked out from the workbook.
 *
 * @param kz a cell, a range or a defined name
 * @param exposure a cell or a letter
 */
public record Request(
    Optional<Standard> standard,
    Optional<Procedure> procedure,
    Optional<Units> units,
    Optional<String> kz,
    Optional<String> z,
    Optional<String> exposure) {}
