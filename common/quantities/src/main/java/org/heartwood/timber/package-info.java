/** Roundwood as foresters and mills count it, after the Alabama Forestry Commission's guidelines (2009). */
@NullMarked
package org.heartwood.timber;

import org.jspecify.annotations.NullMarked;
