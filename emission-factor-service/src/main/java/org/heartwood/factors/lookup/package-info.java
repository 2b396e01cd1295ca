/** The stored strata and drivers, and the look-up table of their factors. */
@NullMarked
package org.heartwood.factors.lookup;

import org.jspecify.annotations.NullMarked;
