/** Factor times activity data: emissions by year, a reference level, and the reduction against it. */
@NullMarked
package org.heartwood.factors.activity;

import org.jspecify.annotations.NullMarked;
