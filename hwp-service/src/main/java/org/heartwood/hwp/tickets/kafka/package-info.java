/** The scale-ticket topic, its dead letters, and the gateway's requests. */
@NullMarked
package org.heartwood.hwp.tickets.kafka;

import org.jspecify.annotations.NullMarked;
