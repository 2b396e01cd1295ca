/** Sums and products of uncertain inputs, written once and then propagated or sampled. */
@NullMarked
package org.heartwood.factors.formula;

import org.jspecify.annotations.NullMarked;
