/** The route for 100-year residuals. */
@NullMarked
package org.heartwood.hwp.residuals.http;

import org.jspecify.annotations.NullMarked;
