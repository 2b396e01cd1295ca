/** Seeded Monte Carlo: the same seed gives the same result on any number of threads. */
@NullMarked
package org.heartwood.sampling;

import org.jspecify.annotations.NullMarked;
