/** Amounts that carry their unit and uncertainty. Each dimension is a type, so a mass cannot be added to an area. */
@NullMarked
package org.heartwood.quantities;

import org.jspecify.annotations.NullMarked;
