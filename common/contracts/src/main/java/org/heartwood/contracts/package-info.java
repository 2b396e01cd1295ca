/** What the services say to each other over Kafka. They share these records and nothing else of each other's. */
@NullMarked
package org.heartwood.contracts;

import org.jspecify.annotations.NullMarked;
