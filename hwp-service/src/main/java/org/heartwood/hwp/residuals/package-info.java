/** The carbon that harvested roundwood still holds after 100 years, by the Alabama Forestry Commission (2009). */
@NullMarked
package org.heartwood.hwp.residuals;

import org.jspecify.annotations.NullMarked;
