/** Kafka for every service: topics, publishing, events, and answering the gateway. */
@NullMarked
package org.heartwood.service.kafka;

import org.jspecify.annotations.NullMarked;
