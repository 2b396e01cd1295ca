/** Passes each service's routes on to it over HTTP, and says whether it is up. */
@NullMarked
package org.heartwood.gateway.proxy;

import org.jspecify.annotations.NullMarked;
