/** Growth from increment cores, after the Alabama guide. */
@NullMarked
package org.heartwood.inventory.growth;

import org.jspecify.annotations.NullMarked;
