/** The factors of a footprint's materials: the forest's, the product's, and the extraction factor between them. */
@NullMarked
package org.heartwood.gwpbio.materials;

import org.jspecify.annotations.NullMarked;
