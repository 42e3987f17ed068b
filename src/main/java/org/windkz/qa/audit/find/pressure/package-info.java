/** Finds each velocity pressure, and sets its factors beside those that the sheet states. */
@NullMarked
package org.windkz.qa.audit.find.pressure;

import org.jspecify.annotations.NullMarked;
