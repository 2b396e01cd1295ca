package org.heartwood.hwp.residuals;

import static org.heartwood.timber.AlabamaGuide.CARBON_FRACTION;
import static org.heartwood.timber.AlabamaGuide.CO2_PER_CARBON;
import static org.heartwood.timber.AlabamaGuide.PUBLICATION;
import static org.heartwood.timber.AlabamaGuide.TONNES_PER_SHORT_TON;
import static org.heartwood.timber.AlabamaGuide.WOOD_SHARE_UNDER_BARK;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.input.Labels;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.Mass;
import org.heartwood.timber.RoundwoodProduct;

/** The three steps of the guide's section "Harvested wood products". */
public final class Residuals {
    public static final String STEP_1 = "harvested wood products, step 1";
    public static final String STEP_2 = "harvested wood products, step 2";
    private static final String STEP_3 = "harvested wood products, step 3";

    /** The guide counts carbon in short tons, and rounds both 44/12 and the short ton. */
    static final double CO2E_PER_TONNE_OF_CARBON =
            Mass.ofTonnes(1).in(Mass.Unit.SHORT_TON) * CO2_PER_CARBON * TONNES_PER_SHORT_TON;

    private Residuals() {}

    /** Step 2, as far as carbon. Delivered roundwood has no limbs or tops, so the total-tree factor does not apply. */
    public static Carbon woodCarbon(Mass green, boolean includesBark, double dryFactor) {
        Mass wood = includesBark ? green.times(WOOD_SHARE_UNDER_BARK) : green;
        Mass dry = wood.times(dryFactor);
        return dry.carbon(CARBON_FRACTION);
    }

    /** The rest of step 2, and step 3. */
    public static Residual of(Map<RoundwoodProduct, Carbon> harvest, Explanation explanation) {
        List<Residual.Product> products = new ArrayList<>();
        new TreeMap<>(harvest).forEach((product, wood) -> products.add(ofProduct(product, wood, explanation)));

        Carbon wood = products.stream().map(Residual.Product::wood).reduce(Carbon.ofTonnes(0), Carbon::plus);
        Co2e harvested = explanation.step("harvested", sum(products, Residual.Product::harvested), PUBLICATION, STEP_2);
        Co2e stored = explanation.step("stored", sum(products, Residual.Product::stored), PUBLICATION, STEP_3);
        Co2e emitted = explanation.step("emitted", sum(products, Residual.Product::emitted), PUBLICATION, STEP_3);
        return new Residual(wood, harvested, stored, emitted, products, explanation.steps(), explanation.assumptions());
    }

    private static Residual.Product ofProduct(RoundwoodProduct product, Carbon wood, Explanation explanation) {
        RoundwoodCategory category = RoundwoodCategory.of(product);
        Co2e harvested =
                Co2e.ofTonnes(wood.tonnes() * CO2E_PER_TONNE_OF_CARBON).withUncertainty(wood.uncertaintyPercent());
        Co2e stored = harvested.times(category.residual());
        Co2e emitted = harvested.times(1 - category.residual());

        String name = Labels.of(product);
        explanation.step(name + " wood carbon", wood, PUBLICATION, STEP_2);
        explanation.step(name + " harvested", harvested, PUBLICATION, STEP_2);
        explanation.step(name + " residual", category.residual(), Step.NO_UNIT, PUBLICATION, "100-year residual table");
        explanation.step(name + " stored", stored, PUBLICATION, STEP_3);
        if (product == RoundwoodProduct.MIXED) {
            explanation.assume(
                    name + " category", Labels.of(category), "The table has no such row; this is its lowest");
        } else if (product == RoundwoodProduct.PINE_CHIP_N_SAW) {
            explanation.assume(name + " category", Labels.of(category), "The table has no such row; the logs are sawn");
        }
        return new Residual.Product(product, wood, harvested, category.residual(), stored, emitted);
    }

    private static Co2e sum(List<Residual.Product> products, Function<Residual.Product, Co2e> part) {
        return products.stream().map(part).reduce(Co2e.ofTonnes(0), Co2e::plus);
    }
}
