/** Learns which cells are the height, the exposure and the edition of a formula. */
@NullMarked
package org.windkz.qa.audit.find.inputs;

import org.jspecify.annotations.NullMarked;
