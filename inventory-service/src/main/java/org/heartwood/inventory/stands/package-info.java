/** Stands, their measurements, and the pools that follow from the two. */
@NullMarked
package org.heartwood.inventory.stands;

import org.jspecify.annotations.NullMarked;
