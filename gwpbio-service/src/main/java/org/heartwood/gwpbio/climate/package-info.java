/** How the atmosphere and the temperature answer an emission, and the metrics that compare emissions. */
@NullMarked
package org.heartwood.gwpbio.climate;

import org.jspecify.annotations.NullMarked;
