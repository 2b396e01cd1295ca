package org.heartwood.contracts.gwpbio;

import java.util.List;
import org.heartwood.input.Checks;
import org.heartwood.quantities.Carbon;
import org.jspecify.annotations.Nullable;

/** The five ways to an extraction factor (Quantis 2020, chapter 5). */
public sealed interface Extraction {
    double MAX_FACTOR = 1000;

    /** As much carbon leaves the forest as the material holds. */
    record MassBalance() implements Extraction {}

    /** Cut-off: the wood's first use bore the forest's burden. */
    record Recycled() implements Extraction {}

    /** Waste biomass bears no burden. */
    record Waste() implements Extraction {}

    record Specific(double factor) implements Extraction {
        public Specific {
            new Checks().between("factor", factor, 0, MAX_FACTOR).verify();
        }
    }

    /** One batch of a process, whose extracted carbon is shared among its outputs by revenue. */
    record Economic(Carbon carbonExtracted, Carbon carbonInProduct, Output product, List<Output> coProducts)
            implements Extraction {
        public Economic {
            new Checks()
                    .positive("carbonExtracted", carbonExtracted)
                    .positive("carbonInProduct", carbonInProduct)
                    .size("coProducts", coProducts, 0, 100)
                    .verify();
            new Checks()
                    .rule(
                            carbonInProduct.tonnes() <= carbonExtracted.tonnes() * (1 + 1e-9),
                            "carbonInProduct",
                            "must be at most carbonExtracted")
                    .rule(
                            product.revenue() > 0 || coProducts.stream().anyMatch(output -> output.revenue() > 0),
                            "product",
                            "the product or a co-product must have a quantity and a price above 0")
                    .verify();
        }
    }

    /** Each output may be counted in its own unit, with its price per that unit. All prices are in one currency. */
    record Output(@Nullable String name, double quantity, double price) {
        public Output {
            new Checks()
                    .text("name", name, 200)
                    .between("quantity", quantity, 0, 1e15)
                    .between("price", price, 0, 1e15)
                    .verify();
        }

        public double revenue() {
            return quantity * price;
        }
    }
}
