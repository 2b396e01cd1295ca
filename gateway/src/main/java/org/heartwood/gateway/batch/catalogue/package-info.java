/** Many products in one file: JSON Lines, or a bill of materials. */
@NullMarked
package org.heartwood.gateway.batch.catalogue;

import org.jspecify.annotations.NullMarked;
