/** From a list of trees on plots to biomass and carbon per hectare, with their sampling error. */
@NullMarked
package org.heartwood.inventory.cruise;

import org.jspecify.annotations.NullMarked;
