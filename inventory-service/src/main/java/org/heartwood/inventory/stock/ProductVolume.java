package org.heartwood.inventory.stock;

import java.util.Set;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.heartwood.timber.RoundwoodProduct;
import org.heartwood.timber.TimberQuantity;
import org.jspecify.annotations.Nullable;

/**
 * The standing timber of one product.
 *
 * @param shortTonsPerUnit a local factor, in green short tons per unit of the quantity, in place of the guide's
 * @param includesBark overrides the inventory's own {@code includesBark} for this product
 */
public record ProductVolume(
        RoundwoodProduct product,
        TimberQuantity quantity,
        @Nullable Double shortTonsPerUnit,
        @Nullable Boolean includesBark) {
    private static final Set<TimberQuantity.Unit> WEIGHTS = Set.of(
            TimberQuantity.Unit.SHORT_TON,
            TimberQuantity.Unit.TONNE,
            TimberQuantity.Unit.KILOGRAM,
            TimberQuantity.Unit.POUND);

    public ProductVolume {
        new Checks()
                .between("quantity/value", quantity.value(), 0, 1e15)
                .positiveUpTo("shortTonsPerUnit", shortTonsPerUnit, 100)
                .rule(
                        shortTonsPerUnit == null || !WEIGHTS.contains(quantity.unit()),
                        "shortTonsPerUnit",
                        "converts a volume, but the quantity is already a weight")
                .rule(
                        shortTonsPerUnit != null
                                || quantity.unit().greenShortTons(product).isPresent(),
                        "shortTonsPerUnit",
                        "is required: the guide gives no weight for " + Labels.of(product) + " in "
                                + quantity.unit().label())
                .verify();
    }

    double greenShortTonsPerUnit() {
        return shortTonsPerUnit != null
                ? shortTonsPerUnit
                : quantity.unit().greenShortTons(product).orElseThrow();
    }
}
