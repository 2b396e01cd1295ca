/** How closely a sample of plots estimates a stand: simple and stratified random sampling (Cochran 1977). */
@NullMarked
package org.heartwood.inventory.accuracy;

import org.jspecify.annotations.NullMarked;
