/** Stored footprints, and whether they are still current. */
@NullMarked
package org.heartwood.gateway.footprint.store;

import org.jspecify.annotations.NullMarked;
