/** The worksheet functions in Apache POI's formula evaluator. */
@NullMarked
package org.windkz.host.poi;

import org.jspecify.annotations.NullMarked;
