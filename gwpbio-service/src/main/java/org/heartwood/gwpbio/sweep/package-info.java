/** [Factors over a grid of rotations and storage times.] */
@NullMarked
package org.heartwood.gwpbio.sweep;

import org.jspecify.annotations.NullMarked;
