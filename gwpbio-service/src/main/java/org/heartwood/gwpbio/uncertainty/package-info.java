/** [Seeded Monte Carlo over the parameters of a stand and a product.] */
@NullMarked
package org.heartwood.gwpbio.uncertainty;

import org.jspecify.annotations.NullMarked;
