/** What a result says about itself: the steps that led to it and the defaults that were applied. */
@NullMarked
package org.heartwood.explain;

import org.jspecify.annotations.NullMarked;
