/** The audited workbook and the options, as every finder sees them. */
@NullMarked
package org.windkz.qa.audit.find.book;

import org.jspecify.annotations.NullMarked;
