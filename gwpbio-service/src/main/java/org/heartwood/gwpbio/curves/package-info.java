/** The two kinds of function that the models are made of, and their integrals in linear time. */
@NullMarked
package org.heartwood.gwpbio.curves;

import org.jspecify.annotations.NullMarked;
