package org.heartwood.hwp.residuals;

import static org.heartwood.timber.AlabamaGuide.PUBLICATION;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Mass;
import org.heartwood.timber.RoundwoodProduct;
import org.heartwood.timber.TimberQuantity;
import org.jspecify.annotations.Nullable;

/** A harvest whose residual is wanted. {@code includesBark} bears on weights and volumes, not on carbon. */
public record ResidualRequest(List<Item> harvest, @Nullable Boolean includesBark) {
    public ResidualRequest {
        new Checks().size("harvest", harvest, 1, 1_000).verify();
    }

    /** An amount of one product. */
    public record Item(RoundwoodProduct product, HarvestQuantity quantity) {
        public Item {
            TimberQuantity.Unit unit = quantity.unit().timber;
            new Checks()
                    .rule(
                            unit == null || unit.greenShortTons(product).isPresent(),
                            "quantity/unit",
                            "the guide has no weight for " + Labels.of(product) + " in "
                                    + quantity.unit().label() + "; give its green weight")
                    .verify();
        }
    }

    public Residual calculate() {
        Explanation explanation = new Explanation();
        Map<RoundwoodProduct, Carbon> wood = new EnumMap<>(RoundwoodProduct.class);
        for (Item item : harvest) {
            Carbon carbon = woodCarbon(item, explanation)
                    .withUncertainty(item.quantity().uncertaintyPercent());
            wood.merge(item.product(), carbon, Carbon::plus);
        }
        return Residuals.of(wood, explanation);
    }

    private Carbon woodCarbon(Item item, Explanation explanation) {
        HarvestQuantity quantity = item.quantity();
        TimberQuantity.Unit unit = quantity.unit().timber;
        if (unit == null) {
            boolean isCo2e = quantity.unit() == HarvestQuantity.Unit.TONNE_OF_CO2E;
            return Carbon.ofTonnes(isCo2e ? quantity.value() / Residuals.CO2E_PER_TONNE_OF_CARBON : quantity.value());
        }
        String name = Labels.of(item.product());
        Mass green =
                Mass.of(quantity.value() * unit.greenShortTons(item.product()).orElseThrow(), Mass.Unit.SHORT_TON);
        double dryFactor = item.product().group().dryFactor();
        boolean withBark = explanation.orDefault("includesBark", includesBark, true, "Logs are scaled with their bark");
        explanation.step(name + " green weight", green, PUBLICATION, Residuals.STEP_1);
        explanation.step(name + " dry factor", dryFactor, Step.NO_UNIT, PUBLICATION, Residuals.STEP_2);
        return Residuals.woodCarbon(green, withBark, dryFactor);
    }
}
