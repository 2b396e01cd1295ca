/** The IPCC's Tier 1 defaults, and the classes of land that select them. */
@NullMarked
package org.heartwood.factors.defaults;

import org.jspecify.annotations.NullMarked;
