/** Published footprints, partners and the events exchanged with them, in PostgreSQL. */
@NullMarked
package org.heartwood.gateway.pact.store;

import org.jspecify.annotations.NullMarked;
