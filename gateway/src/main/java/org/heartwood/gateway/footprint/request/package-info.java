/** A product as a caller describes it. */
@NullMarked
package org.heartwood.gateway.footprint.request;

import org.jspecify.annotations.NullMarked;
