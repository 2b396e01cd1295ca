package org.heartwood.gateway.batch.catalogue;

import java.util.List;
import java.util.Locale;
import org.heartwood.input.Fault;
import org.jspecify.annotations.Nullable;

/**
 * One row of a catalogue.
 *
 * @param product its id as this row spells it, or the number of a line of JSON
 * @param json as much of a footprint request as the row holds; null when it could not be read
 */
public record Entry(long row, String product, @Nullable String json, List<Fault> faults) {
    /** The same for all the rows of one product. */
    public String key() {
        return product.toLowerCase(Locale.ROOT);
    }
}
