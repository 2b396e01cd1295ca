/** Footprints for a whole catalogue, calculated in the background. */
@NullMarked
package org.heartwood.gateway.batch;

import org.jspecify.annotations.NullMarked;
