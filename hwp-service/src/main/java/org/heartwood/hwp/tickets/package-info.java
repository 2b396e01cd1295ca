/** The scale-ticket ledger: what a ticket is, the carbon in it, which revision counts, and each stand's totals. */
@NullMarked
package org.heartwood.hwp.tickets;

import org.jspecify.annotations.NullMarked;
