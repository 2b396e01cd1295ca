/** The look-up table of emission factors under Monte Carlo. */
@NullMarked
package org.heartwood.benchmarks.factors;

import org.jspecify.annotations.NullMarked;
