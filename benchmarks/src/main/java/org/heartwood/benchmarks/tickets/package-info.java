/** Scale tickets from the topic to the ledger, at several sizes of the store. */
@NullMarked
package org.heartwood.benchmarks.tickets;

import org.jspecify.annotations.NullMarked;
