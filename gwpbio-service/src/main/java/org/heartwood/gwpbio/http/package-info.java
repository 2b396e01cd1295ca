/** The routes under /v1/gwpbio. */
@NullMarked
package org.heartwood.gwpbio.http;

import org.jspecify.annotations.NullMarked;
