/** Footprints under load, beside the floor that Kafka and PostgreSQL set. */
@NullMarked
package org.heartwood.benchmarks.load;

import org.jspecify.annotations.NullMarked;
