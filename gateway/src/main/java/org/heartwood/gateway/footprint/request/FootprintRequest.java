package org.heartwood.gateway.footprint.request;

import java.util.List;
import org.heartwood.contracts.factors.GwpSet;
import org.heartwood.contracts.footprints.Product;
import org.heartwood.contracts.gwpbio.ClimateSpec;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** One declared unit of a product: what it is made of, and the fossil emissions of making and moving it. */
public record FootprintRequest(
        Product product,
        @Inline ClimateSpec climate,
        @Nullable GwpSet gwpSet,
        List<Material> materials,
        @Nullable List<FossilEmission> fossil,
        @Nullable UncertaintyMethod uncertainty) {
    public static final int MAX_ITEMS = 500;

    public FootprintRequest {
        limit("materials", materials);
        limit("fossil", fossil);
        new Checks()
                .rule(
                        !materials.isEmpty() || (fossil != null && !fossil.isEmpty()),
                        "materials",
                        "a product needs a material or a fossil emission")
                .verify();
    }

    public List<FossilEmission> fossilOrNone() {
        return fossil == null ? List.of() : fossil;
    }

    private static void limit(String field, @Nullable List<?> items) {
        if (items != null && items.size() > MAX_ITEMS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    Fault.at(field, "has " + items.size() + " items, and the limit is " + MAX_ITEMS));
        }
    }
}
