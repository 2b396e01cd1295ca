package org.heartwood.gwpbio.product;

import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.gwpbio.climate.Climate;
import org.heartwood.gwpbio.climate.Metric;
import org.jspecify.annotations.Nullable;

/**
 * One product's factors.
 *
 * @param gwpBioLandfillMethane the part of {@code gwpBio} that is due to methane
 */
public record ProductStorage(
        double gwpBio,
        @Nullable Double gwpBioLandfillMethane,
        @Nullable Double gtpBio) {
    private static final String QUANTIS = "Quantis 2020";
    private static final String AR6 = "IPCC AR6 WG1";

    public static ProductStorage of(Product product, Climate climate, Explanation explanation) {
        Metric gwp = climate.gwp();
        explanation.step("Product lifetime", product.lifetimeYears(), "yr", QUANTIS, "section 6.1.1");
        explanation.step("Airborne share of a pulse, summed to the horizon", gwp.co2Pulse(), "yr", QUANTIS, "eq. 12");
        double storage = product.storageFactor(gwp);
        Double methane = null;
        if (product.methane() != null) {
            explanation.step("Storage, with every release as CO2", storage, Step.NO_UNIT, QUANTIS, "eq. 21");
            methane = explanation.step(
                    "Landfill methane", product.methaneFactor(climate.methaneGwp()), Step.NO_UNIT, AR6, "7.SM.5");
        } else if (!product.landfills().isEmpty()) {
            explanation.assume("landfillMethane", "none", "Quantis 2020 counts all that decays as CO2");
        }
        double gwpBio = storage + (methane == null ? 0 : methane);
        explanation.step("GWPbio,product", gwpBio, Step.NO_UNIT, QUANTIS, "eq. 21");
        Double gtpBio = null;
        if (climate.includeGtp()) {
            gtpBio = product.storageFactor(climate.gtp()) + product.methaneFactor(climate.methaneGtp());
            explanation.step("GTPbio,product", gtpBio, Step.NO_UNIT, AR6, "7.SM.5");
        }
        return new ProductStorage(gwpBio, methane, gtpBio);
    }
}
