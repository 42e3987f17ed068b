/**
 * A small kit for calc sheets: title block, inputs, steps, tables and charts. Not part of the Java
 * API.
 */
@NullMarked
package org.windkz.workbook;

import org.jspecify.annotations.NullMarked;
