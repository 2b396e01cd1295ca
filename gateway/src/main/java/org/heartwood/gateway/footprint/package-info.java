/** The combined footprint: asking the services, summing their answers, and keeping the result. */
@NullMarked
package org.heartwood.gateway.footprint;

import org.jspecify.annotations.NullMarked;
