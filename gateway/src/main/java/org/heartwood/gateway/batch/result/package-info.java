/** A batch and its outcomes, as they are shown. */
@NullMarked
package org.heartwood.gateway.batch.result;

import org.jspecify.annotations.NullMarked;
