/** What inventory-service reads from Kafka. */
@NullMarked
package org.heartwood.inventory.kafka;

import org.jspecify.annotations.NullMarked;
