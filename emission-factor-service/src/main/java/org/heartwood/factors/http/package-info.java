/** The service's routes. */
@NullMarked
package org.heartwood.factors.http;

import org.jspecify.annotations.NullMarked;
