/** Batches in the database, where any gateway can take up their work. */
@NullMarked
package org.heartwood.gateway.batch.store;

import org.jspecify.annotations.NullMarked;
