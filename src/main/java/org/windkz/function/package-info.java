/**
 * The catalogue of worksheet functions: names, help, parameters, and the rules for cell values,
 * ranges and errors that every host shares. Not part of the Java API.
 */
@NullMarked
package org.windkz.function;

import org.jspecify.annotations.NullMarked;
