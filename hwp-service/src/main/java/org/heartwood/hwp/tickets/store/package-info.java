/** The ledger in PostgreSQL. */
@NullMarked
package org.heartwood.hwp.tickets.store;

import org.jspecify.annotations.NullMarked;
