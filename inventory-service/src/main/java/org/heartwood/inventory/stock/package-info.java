/** The carbon in standing timber, by the six steps of the Alabama guide. */
@NullMarked
package org.heartwood.inventory.stock;

import org.jspecify.annotations.NullMarked;
