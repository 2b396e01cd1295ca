package org.heartwood.hwp.products.national;

import java.util.List;
import org.heartwood.input.Labelled;

/**
 * One of FAOSTAT's forest products, with the items of which it is the sum.
 *
 * @param tier1 whether the IPCC gives this item a factor of its own, where others borrow one
 */
record Item(int code, String name, Unit unit, double tonnesOfCarbon, boolean tier1, List<Item> parts) {
    /** Whether the parts give a better figure than their sum does. */
    boolean hasFinerFactors() {
        return parts.stream().anyMatch(part -> part.tier1 || part.hasFinerFactors());
    }

    String title() {
        return name + " (" + code + ")";
    }

    enum Unit implements Labelled {
        CUBIC_METRE("m3"),
        TONNE("t");

        private final String label;

        Unit(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }
}
