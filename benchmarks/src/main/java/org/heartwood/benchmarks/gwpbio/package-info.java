/** [One forest factor and a Monte Carlo run under JMH, beside the same model in NumPy.] */
@NullMarked
package org.heartwood.benchmarks.gwpbio;

import org.jspecify.annotations.NullMarked;
