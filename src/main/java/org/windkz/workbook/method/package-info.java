/**
 * The method stated again in built-in formulas, as blocks that the books are made of. Every
 * constant comes from {@code org.windkz.wind}, and tests hold the formulas to it. Not part of the
 * Java API.
 */
@NullMarked
package org.windkz.workbook.method;

import org.jspecify.annotations.NullMarked;
