/** PostgreSQL for the services that keep state: transactions, the outbox, and consumers that apply events. */
@NullMarked
package org.heartwood.storage;

import org.jspecify.annotations.NullMarked;
