/** How fast the pool model of wood products is. */
@NullMarked
package org.heartwood.benchmarks.pools;

import org.jspecify.annotations.NullMarked;
