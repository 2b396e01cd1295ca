/** Real Kafka, PostgreSQL and service processes for integration tests. Start at {@link org.heartwood.testing.Suite}. */
@NullMarked
package org.heartwood.testing;

import org.jspecify.annotations.NullMarked;
