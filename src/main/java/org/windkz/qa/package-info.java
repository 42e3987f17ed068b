/**
 * What checking and auditing share: the standards, their permitted routes, and the known mistakes.
 * Not part of the Java API.
 */
@NullMarked
package org.windkz.qa;

import org.jspecify.annotations.NullMarked;
