/** The worksheet functions in Excel, through the Jinx XLL bridge. */
@NullMarked
package org.windkz.host.jinx;

import org.jspecify.annotations.NullMarked;
