package org.heartwood.hwp.accounting.indices;

import java.util.function.IntToDoubleFunction;

/**
 * What a change of land use adds to a carbon stock, in any one unit. A loss is negative.
 *
 * @param years how far {@code actual} is known
 * @param actual the gain at the end of each year, from year 1
 * @param longTerm the gain in the time-averaged stock
 * @param benchmark the gain in the agreed benchmark stock
 */
public record Gain(int years, IntToDoubleFunction actual, double longTerm, double benchmark) {
    double at(int year) {
        return actual.applyAsDouble(year);
    }
}
