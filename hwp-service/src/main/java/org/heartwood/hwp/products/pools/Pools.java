package org.heartwood.hwp.products.pools;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.hwp.products.decay.StockUnit;
import org.heartwood.sampling.Summary;
import org.heartwood.sampling.VarianceShare;
import org.heartwood.tables.Sheet;
import org.jspecify.annotations.Nullable;

/** The model's result. The three totals are at the end of the last year, and harvested = stored + emitted. */
public record Pools(
        StockUnit unit,
        double harvested,
        double stored,
        double emitted,
        List<Year> series,
        @Nullable Spread monteCarlo,
        List<Step> steps,
        List<Assumption> assumptions) {

    /** The inflow and emissions during a year, and the pools at its end. {@code stored} is the sum of the five pools. */
    public record Year(
            int year,
            double inflow,
            double inUse,
            double recovered,
            double landfillFixed,
            double landfillDecaying,
            double dumps,
            double stored,
            double change,
            double emittedWithEnergy,
            double emittedWithoutEnergy) {}

    /**
     * The samples at the end of the last year, with the emissions of all years summed.
     *
     * @param products in use, recovered ones included
     * @param varianceShares the inputs that do most to the variance of {@code stored}
     * @param series the carbon stored at the end of each year
     */
    public record Spread(
            int samples,
            long seed,
            Summary stored,
            Summary products,
            Summary disposalSites,
            Summary emittedWithEnergy,
            Summary emittedWithoutEnergy,
            List<VarianceShare> varianceShares,
            List<Band> series) {}

    /** The mean and the 95% interval. */
    public record Band(int year, double mean, double lower, double upper) {
        static Band of(int year, Summary summary) {
            return new Band(year, summary.mean(), summary.lower(), summary.upper());
        }
    }

    public Sheet<Year> sheet() {
        String in = " (" + unit.label() + ")";
        Sheet<Year> sheet = Sheet.of(series)
                .column("year", Year::year)
                .column("inflow" + in, Year::inflow)
                .column("in use" + in, Year::inUse)
                .column("recovered" + in, Year::recovered)
                .column("landfill fixed" + in, Year::landfillFixed)
                .column("landfill decaying" + in, Year::landfillDecaying)
                .column("dumps" + in, Year::dumps)
                .column("stored" + in, Year::stored)
                .column("change" + in, Year::change)
                .column("emitted with energy" + in, Year::emittedWithEnergy)
                .column("emitted without energy" + in, Year::emittedWithoutEnergy);
        if (monteCarlo != null) {
            List<Band> bands = monteCarlo.series();
            int first = series.get(0).year();
            sheet.column(
                            "stored lower 95" + in,
                            year -> bands.get(year.year() - first).lower())
                    .column(
                            "stored upper 95" + in,
                            year -> bands.get(year.year() - first).upper());
        }
        return sheet;
    }
}
