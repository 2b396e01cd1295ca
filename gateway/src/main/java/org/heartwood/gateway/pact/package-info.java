/** Exchanging footprints with supply-chain partners by WBCSD's PACT protocol, version 3. */
@NullMarked
package org.heartwood.gateway.pact;

import org.jspecify.annotations.NullMarked;
