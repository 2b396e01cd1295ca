/** What the gateway publishes. */
@NullMarked
package org.heartwood.contracts.footprints;

import org.jspecify.annotations.NullMarked;
