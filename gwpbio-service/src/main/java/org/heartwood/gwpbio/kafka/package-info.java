/** The gateway's requests. */
@NullMarked
package org.heartwood.gwpbio.kafka;

import org.jspecify.annotations.NullMarked;
