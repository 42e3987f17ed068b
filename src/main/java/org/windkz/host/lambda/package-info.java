/**
 * The LAMBDA edition: the functions as defined names, which Excel computes with nothing installed.
 * The formulas are in the resource definitions.txt.
 */
@NullMarked
package org.windkz.host.lambda;

import org.jspecify.annotations.NullMarked;
