/** The time that a study of every combination of accounting rules takes. */
@NullMarked
package org.heartwood.benchmarks.accounting;

import org.jspecify.annotations.NullMarked;
