/** Stock and growth from the Alabama guide's regional yield tables. */
@NullMarked
package org.heartwood.inventory.projection;

import org.jspecify.annotations.NullMarked;
