/**
 * The engineering, usable as a plain Java library. Equation numbers are those of the ASCE 7-10
 * commentary.
 *
 * <p>Heights and roughness lengths are in the {@link Units} given. Distances along the wind carry
 * their own unit as a {@link Length}. A value outside a method's domain raises {@link
 * OutOfRangeException}. Everything but {@link Working} is immutable and safe to share between
 * threads.
 */
@NullMarked
package org.windkz.wind;

import org.jspecify.annotations.NullMarked;
