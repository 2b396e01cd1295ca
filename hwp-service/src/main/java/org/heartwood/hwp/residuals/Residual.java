package org.heartwood.hwp.residuals;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;
import org.heartwood.timber.RoundwoodProduct;

/**
 * What has become of a harvest after 100 years.
 *
 * @param wood the carbon in the delivered wood, without bark
 * @param harvested the same as CO2e by the guide's constants; {@code stored} and {@code emitted} add up to it
 */
public record Residual(
        Carbon wood,
        Co2e harvested,
        Co2e stored,
        Co2e emitted,
        List<Product> products,
        List<Step> steps,
        List<Assumption> assumptions) {

    /** One row of the guide's worked example. */
    public record Product(
            RoundwoodProduct product, Carbon wood, Co2e harvested, double residual, Co2e stored, Co2e emitted) {}
}
