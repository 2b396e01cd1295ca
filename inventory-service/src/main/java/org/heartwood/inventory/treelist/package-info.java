/** Finds the columns and units of a cruise file, and reads its rows as trees. */
@NullMarked
package org.heartwood.inventory.treelist;

import org.jspecify.annotations.NullMarked;
