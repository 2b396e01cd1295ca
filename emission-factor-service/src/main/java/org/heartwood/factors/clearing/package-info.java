/** Winrock's module EF-D: the emission factor for clearing one stratum by one driver. */
@NullMarked
package org.heartwood.factors.clearing;

import org.jspecify.annotations.NullMarked;
