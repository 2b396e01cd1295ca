/** The batch routes. */
@NullMarked
package org.heartwood.gateway.batch.http;

import org.jspecify.annotations.NullMarked;
