/**
 * The worksheet functions in LibreOffice Calc, as a UNO add-in, and the extension that holds it.
 */
@NullMarked
package org.windkz.host.calc;

import org.jspecify.annotations.NullMarked;
