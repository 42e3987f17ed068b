/** The questions that are asked of each Kz, pressure and call: a small class for each. */
@NullMarked
package org.windkz.qa.audit.judge.rules;

import org.jspecify.annotations.NullMarked;
