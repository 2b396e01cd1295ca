/** One factor with every term, year and uncertainty, as a caller asks for it. */
@NullMarked
package org.heartwood.factors.calculation;

import org.jspecify.annotations.NullMarked;
