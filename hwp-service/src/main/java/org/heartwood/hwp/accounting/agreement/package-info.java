/** How near the model comes to the results that Matthews and Heaton print. */
@NullMarked
package org.heartwood.hwp.accounting.agreement;

import org.jspecify.annotations.NullMarked;
