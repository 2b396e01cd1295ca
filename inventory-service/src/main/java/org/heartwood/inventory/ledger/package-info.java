/** A stand's carbon year by year: the tracking worksheet that the Alabama guide calls for. */
@NullMarked
package org.heartwood.inventory.ledger;

import org.jspecify.annotations.NullMarked;
