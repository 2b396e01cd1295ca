/** The seven ways of turning a history of carbon stocks into credit. */
@NullMarked
package org.heartwood.hwp.accounting.indices;

import org.jspecify.annotations.NullMarked;
