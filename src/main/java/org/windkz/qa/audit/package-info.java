/** Audits the Kz formulas of an existing workbook by driving it in memory. Not Java API. */
@NullMarked
package org.windkz.qa.audit;

import org.jspecify.annotations.NullMarked;
