/** Strata and drivers in PostgreSQL, with the events that tell of them. */
@NullMarked
package org.heartwood.factors.store;

import org.jspecify.annotations.NullMarked;
