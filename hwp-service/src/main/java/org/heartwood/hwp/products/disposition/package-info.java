/** What becomes of US roundwood in each of the 100 years after harvest, by Smith et al. (2006). */
@NullMarked
package org.heartwood.hwp.products.disposition;

import org.jspecify.annotations.NullMarked;
