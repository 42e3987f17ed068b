/** The command line: arguments, printing and exit codes. */
@NullMarked
package org.windkz.cli;

import org.jspecify.annotations.NullMarked;
