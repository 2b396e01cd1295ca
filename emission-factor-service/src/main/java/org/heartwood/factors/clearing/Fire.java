package org.heartwood.factors.clearing;

import static java.util.Objects.requireNonNull;

import org.heartwood.contracts.factors.GwpSet;
import org.heartwood.factors.defaults.FireDefaults;
import org.heartwood.factors.defaults.FireDefaults.Gas;
import org.heartwood.factors.formula.Formula;
import org.heartwood.factors.stated.Ratio;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The burning of what is left after felling.
 *
 * @param fuelType selects a default {@code combustionFactor}
 * @param vegetation selects defaults for the two gases, in g per kg of dry matter burnt
 */
public record Fire(
        @Nullable Ratio combustionFactor,
        FireDefaults.@Nullable FuelType fuelType,
        FireDefaults.@Nullable Vegetation vegetation,
        @Nullable Ratio methaneFactor,
        @Nullable Ratio nitrousOxideFactor,
        @Nullable Double uncertaintyPercent) {
    private static final double DRY_MATTER_PER_CARBON = 2;

    public Fire {
        new Checks()
                .between("combustionFactor", Ratio.valueOf(combustionFactor), 0, 1)
                .between("methaneFactor", Ratio.valueOf(methaneFactor), 0, 100)
                .between("nitrousOxideFactor", Ratio.valueOf(nitrousOxideFactor), 0, 10)
                .between("uncertaintyPercent", uncertaintyPercent, 0, 1000)
                .rule(
                        (combustionFactor == null) != (fuelType == null),
                        "combustionFactor",
                        "state either combustionFactor, or a fuelType that selects a default")
                .rule(
                        vegetation != null || (methaneFactor != null && nitrousOxideFactor != null),
                        "vegetation",
                        "is required, unless methaneFactor and nitrousOxideFactor are both stated")
                .verify();
    }

    /** Eq. 5, in t CO2e/ha. The fire's carbon dioxide is left out, because the stock difference holds it. */
    Formula emissions(Scope scope, Formula fuelCarbon, GwpSet gwpSet) {
        Formula fuel = scope.step("fuel", fuelCarbon.times(DRY_MATTER_PER_CARBON), "tDM/ha", "eq. 5, M_B");
        Formula shareBurnt = combustionFactor != null
                ? combustionFactor.named(scope.name("fire/combustionFactor"))
                : Formula.exact(FireDefaults.combustionFactor(requireNonNull(fuelType))
                        .assumed("fire.combustionFactor", scope.why()));
        Formula methane = perTonneBurnt(scope, "methaneFactor", methaneFactor, Gas.METHANE, gwpSet);
        Formula nitrousOxide =
                perTonneBurnt(scope, "nitrousOxideFactor", nitrousOxideFactor, Gas.NITROUS_OXIDE, gwpSet);
        double burnt = fuel.value() * shareBurnt.value();
        scope.step("methane from fire", methane.times(burnt), "tCO2e/ha", "eq. 5, GWP of " + gwpSet.label());
        scope.step("nitrous oxide from fire", nitrousOxide.times(burnt), "tCO2e/ha", "eq. 5, GWP of " + gwpSet.label());

        boolean factorsHaveErrors = Ratio.hasSpread(combustionFactor)
                || Ratio.hasSpread(methaneFactor)
                || Ratio.hasSpread(nitrousOxideFactor);
        Formula error = scope.termError("fire", uncertaintyPercent, factorsHaveErrors);
        // The module's eq. 3 takes fire as independent of the biomass that feeds it.
        return fuel.heldInPropagation()
                .times(shareBurnt.times(methane.plus(nitrousOxide)).times(error));
    }

    private Formula perTonneBurnt(Scope scope, String field, @Nullable Ratio stated, Gas gas, GwpSet gwpSet) {
        Formula gramsPerKilogram = stated != null
                ? stated.named(scope.name("fire/" + field))
                : Formula.exact(FireDefaults.emissionFactor(requireNonNull(vegetation), gas)
                        .assumed("fire." + field, scope.why()));
        return gramsPerKilogram.times(FireDefaults.warmingPotential(gwpSet, gas) / 1000);
    }
}
