/** A country's wood products by IPCC Tier 1, from FAOSTAT's production and trade. */
@NullMarked
package org.heartwood.hwp.products.national;

import org.jspecify.annotations.NullMarked;
