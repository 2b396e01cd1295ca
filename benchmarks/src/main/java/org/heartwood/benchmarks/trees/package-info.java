/** How long inventory-service takes over a large tree list. */
@NullMarked
package org.heartwood.benchmarks.trees;

import org.jspecify.annotations.NullMarked;
