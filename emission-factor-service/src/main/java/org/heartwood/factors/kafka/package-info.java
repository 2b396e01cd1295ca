/** What the service reads from Kafka. */
@NullMarked
package org.heartwood.factors.kafka;

import org.jspecify.annotations.NullMarked;
