/** The dry mass of one tree from its size and species. Diameters are in cm, heights in m and masses in kg. */
@NullMarked
package org.heartwood.inventory.allometry;

import org.jspecify.annotations.NullMarked;
