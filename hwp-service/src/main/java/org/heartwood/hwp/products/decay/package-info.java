/** First-order decay of a pool of wood products, as in the IPCC guidelines. */
@NullMarked
package org.heartwood.hwp.products.decay;

import org.jspecify.annotations.NullMarked;
