/** The footprint's round of Kafka request and reply, and the events that make a footprint stale. */
@NullMarked
package org.heartwood.gateway.footprint.kafka;

import org.jspecify.annotations.NullMarked;
