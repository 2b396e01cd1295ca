/** GWPbio,product: the credit for carbon that a product and a landfill keep out of the air (Quantis 2020, chapter 6). */
@NullMarked
package org.heartwood.gwpbio.product;

import org.jspecify.annotations.NullMarked;
