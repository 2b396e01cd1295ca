package org.heartwood.hwp.accounting.estate;

import org.heartwood.input.Checks;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.Carbon;
import org.jspecify.annotations.Nullable;

/**
 * A country as the base year opens.
 *
 * @param forestChangePercent the net change in a year, as a percent of the forest area; negative for clearing
 * @param fossilEmissions in a year
 * @param conversion the old growth turned into commercial forest in a year, from the base year on
 * @param woodConsumptionShare its share of the wood that the study's countries harvest
 * @param forest its own forest model, in place of the study's
 */
public record Country(
        String name,
        Area landArea,
        Area commercialForest,
        Area oldGrowthForest,
        double forestChangePercent,
        Carbon fossilEmissions,
        @Nullable Area conversion,
        @Nullable Double woodConsumptionShare,
        @Nullable ForestSpec forest) {
    /** More than all the land on Earth. */
    public static final double MOST_HECTARES = 2e10;
    /** A hundred times the world's yearly fossil emissions. */
    public static final double MOST_TONNES = 1e12;

    /** Lets areas in different units add up to exactly the land. */
    private static final double ROUNDING = 1 + 1e-12;

    public Country {
        Checks checks = new Checks()
                .text("name", name, 100)
                .positive("landArea", landArea)
                .notNegative("commercialForest", commercialForest)
                .notNegative("oldGrowthForest", oldGrowthForest)
                .between("forestChangePercent", forestChangePercent, -100, 100)
                .notNegative("fossilEmissions", fossilEmissions)
                .notNegative("conversion", conversion)
                .between("woodConsumptionShare", woodConsumptionShare, 0, 1)
                .field(
                        fossilEmissions == null || fossilEmissions.tonnes() <= MOST_TONNES,
                        "fossilEmissions",
                        "must be at most " + Checks.plain(MOST_TONNES) + " tC");
        if (landArea != null && commercialForest != null && oldGrowthForest != null && landArea.value() > 0) {
            double land = landArea.hectares() * ROUNDING;
            double commercial = commercialForest.hectares();
            double oldGrowth = oldGrowthForest.hectares();
            String exceeds = "exceeds the country's landArea of " + Checks.plain(landArea.value()) + " "
                    + landArea.unit().label();
            checks.field(land <= MOST_HECTARES, "landArea", "is more than all the land on Earth")
                    .rule(commercial <= land, "commercialForest", exceeds)
                    .rule(oldGrowth <= land, "oldGrowthForest", exceeds)
                    .rule(
                            Math.max(commercial, oldGrowth) > land || commercial + oldGrowth <= land,
                            "oldGrowthForest",
                            "together with commercialForest, " + exceeds)
                    .rule(conversion == null || conversion.hectares() <= land, "conversion", exceeds);
        }
        checks.verify();
    }

    double forestHectares() {
        return commercialForest.hectares() + oldGrowthForest.hectares();
    }

    double nonForestHectares() {
        return Math.max(0, landArea.hectares() - forestHectares());
    }

    /** The base year's rates, which business as usual keeps up. */
    public Rates usualRates() {
        double change = forestHectares() * forestChangePercent / 100;
        double planting = Math.max(0, change);
        double converting = conversion == null ? pastConversion(planting) : conversion.hectares();
        return new Rates(planting, Math.max(0, -change), converting);
    }

    /** Commercial forest that past planting does not account for was converted evenly from old growth. */
    double pastConversion(double planting) {
        return Math.max(0, commercialForest.hectares() / LandUse.HISTORY_YEARS - planting);
    }
}
