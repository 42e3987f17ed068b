/**
 * What every command needs for users' files: one kind of error, and writing whole or not at all.
 */
@NullMarked
package org.windkz.file;

import org.jspecify.annotations.NullMarked;
