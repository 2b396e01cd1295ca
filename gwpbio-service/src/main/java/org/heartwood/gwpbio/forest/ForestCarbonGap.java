package org.heartwood.gwpbio.forest;

import java.util.function.ToDoubleFunction;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.gwpbio.climate.Climate;
import org.heartwood.gwpbio.climate.Metric;
import org.heartwood.quantities.CarbonDensity;
import org.jspecify.annotations.Nullable;

/** One stand's factors, with the steps that lead to them. */
public final class ForestCarbonGap {
    private static final String QUANTIS = "Quantis 2020";

    private static final double LONGEST_PAYBACK_YEARS = 1000;

    /** Fine enough to read single years off a curve, where a factor needs only its integral. */
    private static final int MIN_STEPS_PER_YEAR = 4;

    private static final int MAX_STEPS_PER_YEAR = 32;

    private final Stand stand;
    private final Explanation explanation;
    private final int stepsPerRotation;
    private final long work;
    private final Regrowth regrowth;
    private final double gwpBio;
    private final @Nullable Double gtpBio;

    public ForestCarbonGap(Stand stand, Climate climate, Explanation explanation) {
        this.stand = stand;
        this.explanation = explanation;
        Metric gwp = climate.gwp();
        ForestFactor.Settled settled = ForestFactor.settle(stand, gwp);
        stepsPerRotation = settled.stepsPerRotation();
        work = settled.work();
        regrowth = Regrowth.of(stand, stepsPerRotation, 0);

        explainHarvest();
        double pulse = regrowth.harvested() * gwp.co2Pulse();
        explanation.step(
                "Airborne carbon of a fossil pulse of that size, summed", pulse, "tC yr/ha", QUANTIS, "eq. 16");
        explanation.step("Net airborne carbon A, summed", settled.factor() * pulse, "tC yr/ha", QUANTIS, "eq. 17");
        gwpBio = explanation.step("GWPbio,forest", settled.factor(), Step.NO_UNIT, QUANTIS, "eq. 19");
        gtpBio = climate.includeGtp()
                ? explanation.step(
                        "GTPbio,forest", ForestFactor.of(stand, climate.gtp()), Step.NO_UNIT, "IPCC AR6 WG1", "7.SM.5")
                : null;
    }

    public double gwpBio() {
        return gwpBio;
    }

    /** Null unless the climate asks for it. */
    public @Nullable Double gtpBio() {
        return gtpBio;
    }

    public CarbonDensity harvested() {
        return CarbonDensity.ofTonnesPerHectare(regrowth.harvested());
    }

    /** Null if the stand has not caught up with its reference after 1,000 years. */
    @Nullable
    Double debtRepaidYears() {
        double years = CarbonDebt.of(stand, fineSteps(), LONGEST_PAYBACK_YEARS).repaidYears();
        return years <= LONGEST_PAYBACK_YEARS ? years : null;
    }

    long work() {
        return work;
    }

    ForestSeries series(Climate climate) {
        double years = climate.horizonYears();
        double fluxesEnd = CarbonDebt.of(stand, fineSteps(), years).fluxesEndYears();
        return ForestSeries.of(Regrowth.of(stand, fineSteps(), years), fluxesEnd, climate);
    }

    private int fineSteps() {
        double perYear =
                Math.min(Math.max(stepsPerRotation / stand.rotationYears(), MIN_STEPS_PER_YEAR), MAX_STEPS_PER_YEAR);
        return (int) Math.ceil(perYear * stand.rotationYears());
    }

    private void explainHarvest() {
        step("Living biomass G at harvest", felled(species -> 1), "eq. 2");
        step("Stems B", felled(Species::stemShare), "eq. 3");
        step("Other above-ground biomass O", felled(Species::otherAboveGroundShare), "eq. 4");
        step("Roots R", felled(Species::rootShare), "eq. 5");
        step("Harvested E", regrowth.harvested(), "eq. 6");
        step(
                "Residues and roots left to decay Dr",
                regrowth.sum(pools -> pools.residues().atKnot(0)),
                "eq. 7");
        step(
                "Dead organic matter D at harvest",
                regrowth.sum(pools -> pools.dead().atKnot(0)),
                "eq. 8");
        if (stand.includeSoil()) {
            explanation.assume(
                    "soil",
                    "a loss of up to 12 tC/ha, 15 years after the harvest",
                    "Quantis 2020 eq. 9 has parameters for Norway spruce only; they stand for every forest");
        }
    }

    private double felled(ToDoubleFunction<Species> share) {
        return regrowth.living(share, stand.rotationYears());
    }

    private void step(String name, double tonnesPerHectare, String equation) {
        explanation.step(name, CarbonDensity.ofTonnesPerHectare(tonnesPerHectare), QUANTIS, equation);
    }
}
