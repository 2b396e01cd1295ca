package org.heartwood.inventory.stock;

import static org.heartwood.timber.AlabamaGuide.CARBON_FRACTION;
import static org.heartwood.timber.AlabamaGuide.CO2_PER_CARBON;
import static org.heartwood.timber.AlabamaGuide.PUBLICATION;
import static org.heartwood.timber.AlabamaGuide.TONNES_PER_SHORT_TON;
import static org.heartwood.timber.AlabamaGuide.WOOD_SHARE_UNDER_BARK;

import java.util.List;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Labels;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.Mass;
import org.heartwood.quantities.Uncertainty;
import org.heartwood.timber.SpeciesGroup;

/** The guide's direct measurement: from merchantable roundwood to the CO2e of the whole live tree. */
public final class SixSteps {
    private SixSteps() {}

    public static TimberStock stock(TimberInventory inventory) {
        Explanation explanation = new Explanation();
        List<TimberStock.Product> products = inventory.volumes().stream()
                .map(volume -> product(volume, inventory, explanation))
                .toList();
        Mass dry = products.stream()
                .map(TimberStock.Product::dryBiomass)
                .reduce(Mass::plus)
                .orElseThrow();
        Double uncertainty = Uncertainty.ofProduct(dry.uncertaintyPercent(), inventory.uncertaintyPercent());

        double carbonTons =
                explanation.step("carbon", dry.value() * CARBON_FRACTION, "short-ton C", PUBLICATION, "step 4");
        explanation.step("carbon dioxide", carbonTons * CO2_PER_CARBON, "short-ton CO2e", PUBLICATION, "step 5");
        Carbon carbon = carbonIn(dry).withUncertainty(uncertainty);
        Co2e aboveGround = explanation.step("above ground", GuideUnits.co2e(carbon), PUBLICATION, "step 6");

        double rootRatio = Roots.ratio(inventory.rootRatio(), explanation);
        Co2e roots = explanation.step("roots", aboveGround.times(rootRatio), PUBLICATION, "roots, step 2");
        return new TimberStock(
                aboveGround,
                roots,
                aboveGround.times(1 + rootRatio),
                carbon,
                carbon.times(rootRatio),
                products,
                explanation.steps(),
                explanation.assumptions());
    }

    private static TimberStock.Product product(
            ProductVolume volume, TimberInventory inventory, Explanation explanation) {
        String name = Labels.of(volume.product());
        SpeciesGroup group = volume.product().group();
        boolean includesBark = volume.includesBark() != null
                ? volume.includesBark()
                : explanation.orDefault(
                        "includesBark", inventory.includesBark(), false, "the guide's example takes no bark off");

        Mass roundwood = new Mass(
                volume.quantity().value() * volume.greenShortTonsPerUnit(),
                Mass.Unit.SHORT_TON,
                volume.quantity().uncertaintyPercent());
        Mass wood = explanation.step(
                name + ", green wood",
                roundwood.times(includesBark ? WOOD_SHARE_UNDER_BARK : 1),
                PUBLICATION,
                "step 1");
        Mass wholeTree = explanation.step(
                name + ", whole tree, green", wood.times(group.totalTreeFactor()), PUBLICATION, "step 2");
        Mass dry =
                explanation.step(name + ", whole tree, dry", wholeTree.times(group.dryFactor()), PUBLICATION, "step 3");
        return new TimberStock.Product(volume.product(), wood, dry, GuideUnits.co2e(carbonIn(dry)));
    }

    private static Carbon carbonIn(Mass dry) {
        double tonnes = dry.in(Mass.Unit.SHORT_TON) * CARBON_FRACTION * TONNES_PER_SHORT_TON;
        return new Carbon(tonnes, Carbon.Unit.TONNE, dry.uncertaintyPercent());
    }
}
