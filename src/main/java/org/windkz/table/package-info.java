/** Reads people's CSV and Excel files, within stated limits. Not part of the Java API. */
@NullMarked
package org.windkz.table;

import org.jspecify.annotations.NullMarked;
