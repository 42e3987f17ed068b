/** Compares a table of hand results with the standard. Not part of the Java API. */
@NullMarked
package org.windkz.qa.check;

import org.jspecify.annotations.NullMarked;
