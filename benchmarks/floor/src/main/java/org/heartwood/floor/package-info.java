/** The plumbing of a footprint with no work in it. */
@NullMarked
package org.heartwood.floor;

import org.jspecify.annotations.NullMarked;
