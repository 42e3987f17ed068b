/** The worked examples and the blank templates. Not part of the Java API. */
@NullMarked
package org.windkz.workbook.books;

import org.jspecify.annotations.NullMarked;
