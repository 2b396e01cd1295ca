package org.heartwood.gateway.footprint.sum;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One addend of a footprint, in kg CO2e: a product of inputs, some of which are uncertain. */
record Term(Part part, double kilograms, List<Input> inputs) {
    enum Part {
        FOREST_CARBON_GAP,
        PRODUCT_STORAGE,
        LAND_USE_CHANGE,
        FOSSIL
    }

    /**
     * A quantity that the term is proportional to, or inversely so if it {@code divides}.
     *
     * @param identity equal for every use of the same quantity, so that all of them share its error
     * @param percent its 95% half-width, or null when none was stated
     */
    record Input(List<?> identity, String name, @Nullable Double percent, boolean divides) {
        static Input factor(String name, @Nullable Double percent, Object... identity) {
            return new Input(List.of(identity), name, percent, false);
        }

        /** One for which a caller has no way to state an uncertainty. */
        static Input exact(String name) {
            return factor(name, null, name);
        }

        Input dividing() {
            return new Input(identity, name, percent, true);
        }
    }

    Term negated() {
        return new Term(part, -kilograms, inputs);
    }
}
