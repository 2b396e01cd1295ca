package org.heartwood.inventory.stock;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.Mass;
import org.heartwood.timber.RoundwoodProduct;

/** The live trees of a stand, as the guide prints them (CO2e) and as carbon. */
public record TimberStock(
        Co2e aboveGround,
        Co2e roots,
        Co2e total,
        Carbon aboveGroundCarbon,
        Carbon rootCarbon,
        List<Product> products,
        List<Step> steps,
        List<Assumption> assumptions) {

    /** One product's part. {@code greenWood} is step 1's result, and {@code dryBiomass} step 3's. */
    public record Product(RoundwoodProduct product, Mass greenWood, Mass dryBiomass, Co2e aboveGround) {}
}
