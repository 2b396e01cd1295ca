/** The arithmetic that turns the four services' answers into a footprint and its interval. */
@NullMarked
package org.heartwood.gateway.footprint.sum;

import org.jspecify.annotations.NullMarked;
