/** A model of products in use and in disposal sites, with the caller's own end uses and discard fates. */
@NullMarked
package org.heartwood.hwp.products.pools;

import org.jspecify.annotations.NullMarked;
