/** GWPbio,forest: the carbon that a harvested stand lacks against its reference, weighed over time (Quantis 2020, chapter 4). */
@NullMarked
package org.heartwood.gwpbio.forest;

import org.jspecify.annotations.NullMarked;
