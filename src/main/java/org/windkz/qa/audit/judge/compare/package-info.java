/** Sets one Kz, as saved and as driven, beside the standard that it is held to. */
@NullMarked
package org.windkz.qa.audit.judge.compare;

import org.jspecify.annotations.NullMarked;
