/**
 * The site exposure study: from the terrain around a site to Kz and qz by wind direction. Not part
 * of the Java API.
 */
@NullMarked
package org.windkz.site;

import org.jspecify.annotations.NullMarked;
