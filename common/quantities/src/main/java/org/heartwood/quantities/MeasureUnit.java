package org.heartwood.quantities;

import org.heartwood.input.Labelled;

/** A unit of one dimension. */
public interface MeasureUnit extends Labelled {
    /** How many of the dimension's base unit make one of this unit. */
    double scale();
}
