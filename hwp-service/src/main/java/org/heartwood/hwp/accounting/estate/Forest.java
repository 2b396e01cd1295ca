package org.heartwood.hwp.accounting.estate;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.accounting.indices.Constants;
import org.heartwood.hwp.accounting.indices.Gain;
import org.heartwood.hwp.accounting.indices.Index;
import org.heartwood.hwp.accounting.indices.Paper;
import org.heartwood.input.Checks;
import org.heartwood.quantities.CarbonDensity;
import org.jspecify.annotations.Nullable;

/** What one hectare of each kind of forest holds and yields, in tC/ha, and what each index makes of that. */
public final class Forest {
    private final double oldGrowthStock;
    private final Rotation rotation;
    private final double usedShare;
    private final WoodProducts products;
    private final double longTermProducts;
    private final Stocks benchmarks;

    private record Stocks(double oldGrowth, double commercial, double products) {}

    /** Assumptions and steps are named under {@code path}, the place of {@code stated} in the request. */
    public Forest(@Nullable ForestSpec stated, WoodProducts products, String path, Explanation explanation) {
        ForestSpec spec = stated == null ? ForestSpec.UNSTATED : stated;
        CarbonDensity oldGrowth = explanation.orDefault(
                path + "/oldGrowthStock",
                spec.oldGrowthStock(),
                Calibrated.OLD_GROWTH_STOCK.density(),
                Calibrated.REASON);
        this.products = products;
        oldGrowthStock = oldGrowth.tonnesPerHectare();
        rotation = rotation(spec, path, explanation);
        usedShare = explanation.orDefault(
                path + "/usedShare", spec.usedShare(), Calibrated.USED_SHARE.value(), Calibrated.REASON);
        longTermProducts =
                rotation.meanFelled() * usedShare * products.commercial().meanYearsStored();

        Stocks longTerm = new Stocks(oldGrowthStock, rotation.meanStock(), longTermProducts);
        String equation = "appendix 3, one-off accounting";
        explanation.step(
                path + ": long-term commercial stock", longTerm.commercial(), "tC/ha", Paper.PUBLICATION, equation);
        explanation.step(
                path + ": long-term stock of its products", longTerm.products(), "tC/ha", Paper.PUBLICATION, equation);
        benchmarks = benchmarks(spec, products, longTerm, path, explanation);
    }

    private static Rotation rotation(ForestSpec spec, String path, Explanation explanation) {
        List<ForestSpec.Point> curve = spec.growthCurve();
        if (curve == null) {
            explanation.assume(path + "/growthCurve", Calibrated.DATA.table().name(), Calibrated.REASON);
        }
        IntToDoubleFunction unthinned = curve == null ? Calibrated::growth : Rotation.through(curve);
        int years = explanation.orDefault(
                path + "/rotationYears", spec.rotationYears(), Calibrated.ROTATION.years(), Calibrated.REASON);
        ForestSpec.Thinning thinning = spec.thinning();
        if (thinning == null && curve != null) {
            thinning = ForestSpec.Thinning.NONE;
            explanation.assume(path + "/thinning", "none", "the growth curve was given without a thinning");
        } else if (thinning == null) {
            thinning = new ForestSpec.Thinning(
                    Calibrated.FIRST_THINNING.years(),
                    Calibrated.THINNING_INTERVAL.years(),
                    Calibrated.THINNING_SHARE.value());
            explanation.assume(
                    path + "/thinning",
                    Checks.plain(thinning.share()) + " of the stock every " + thinning.intervalYears()
                            + " years from age " + thinning.firstAgeYears(),
                    Calibrated.REASON);
        }
        return new Rotation(unthinned, years, thinning);
    }

    private static Stocks benchmarks(
            ForestSpec spec, WoodProducts products, Stocks longTerm, String path, Explanation explanation) {
        ForestSpec.Benchmarks stated = spec.benchmarks();
        if (stated != null) {
            return new Stocks(
                    stated.oldGrowth().tonnesPerHectare(),
                    stated.commercial().tonnesPerHectare(),
                    stated.products().tonnesPerHectare());
        }
        if (spec.changesTheForest() || !products.isCalibrated()) {
            explanation.assume(path + "/benchmarks", "the long-term stocks, unrounded", "none were stated");
            return longTerm;
        }
        explanation.assume(path + "/benchmarks", Calibrated.DATA.table().name(), Calibrated.REASON);
        return new Stocks(
                Calibrated.OLD_GROWTH_BENCHMARK.value(),
                Calibrated.COMMERCIAL_BENCHMARK.value(),
                Calibrated.PRODUCTS_BENCHMARK.value());
    }

    double oldGrowthStock() {
        return oldGrowthStock;
    }

    Rotation rotation() {
        return rotation;
    }

    double usedShare() {
        return usedShare;
    }

    WoodProducts products() {
        return products;
    }

    /** The debit for felling a hectare of old growth, which every index that counts it takes at once. */
    double oldGrowthDebit(Index index) {
        if (index.countsNewForestOnly()) {
            return 0;
        }
        boolean agreed = index == Index.BENCHMARK || index == Index.SIMPLIFIED_BENCHMARK;
        return agreed ? benchmarks.oldGrowth() : oldGrowthStock;
    }

    /** The credit held for the trees of a commercial hectare, by the years since it was first planted. */
    double[] treeCredit(Index index, Constants constants, int years) {
        Gain gain =
                new Gain(known(constants, years), rotation::stockAfter, rotation.meanStock(), benchmarks.commercial());
        return index.creditSoFar(gain, constants);
    }

    /** The credit held for the products of that hectare. */
    double[] productCredit(Index index, Constants constants, int years) {
        double[] harvests = new double[known(constants, years) + 1];
        for (int year = 1; year < harvests.length; year++) {
            harvests[year] = rotation.felledIn(year) * usedShare;
        }
        double[] inUse = products.commercial().inUse(harvests);
        double[] inLandfill = products.commercial().inLandfill(harvests);
        Gain gain = new Gain(
                harvests.length - 1, year -> inUse[year] + inLandfill[year], longTermProducts, benchmarks.products());
        return index.creditSoFar(gain, constants);
    }

    /** An advance may look past the end of the run. */
    private static int known(Constants constants, int years) {
        return Math.max(years, constants.yearsAdvanced());
    }
}
