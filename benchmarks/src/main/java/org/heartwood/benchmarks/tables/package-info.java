/** How fast the table reader is. */
@NullMarked
package org.heartwood.benchmarks.tables;

import org.jspecify.annotations.NullMarked;
