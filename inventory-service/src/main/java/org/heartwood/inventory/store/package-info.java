/** Stands and their history in PostgreSQL. */
@NullMarked
package org.heartwood.inventory.store;

import org.jspecify.annotations.NullMarked;
