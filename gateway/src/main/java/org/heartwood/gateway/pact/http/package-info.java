/** The PACT protocol's routes, and ours for publishing and for partners. */
@NullMarked
package org.heartwood.gateway.pact.http;

import org.jspecify.annotations.NullMarked;
