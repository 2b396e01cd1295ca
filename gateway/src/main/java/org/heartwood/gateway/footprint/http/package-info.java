/** The footprint routes. */
@NullMarked
package org.heartwood.gateway.footprint.http;

import org.jspecify.annotations.NullMarked;
