/** Finds each Kz, and gathers its inputs and what the workbook says of it. */
@NullMarked
package org.windkz.qa.audit.find.kz;

import org.jspecify.annotations.NullMarked;
