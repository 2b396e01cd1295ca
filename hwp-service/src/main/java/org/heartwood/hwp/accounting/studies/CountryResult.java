package org.heartwood.hwp.accounting.studies;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.hwp.accounting.estate.Estate;
import org.heartwood.hwp.accounting.estate.LandUse;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** One country under the study's chosen rules. */
public record CountryResult(@Inline Outcome outcome, LandUse.Stops stops, List<Row> series) {

    /** A year's cover in ha, the carbon that really moved, and the carbon as the rules count it. */
    public record Row(
            int year,
            @Inline Cover cover,
            @Inline Estate.Year carbon,
            @Inline Books books) {}

    /** The areas at the end of the year, and the changes in it. */
    public record Cover(
            double nonForest,
            double commercialForest,
            double oldGrowthForest,
            double planted,
            double converted,
            double cleared) {}

    /**
     * A source is positive and a sink negative.
     *
     * @param fossilEmissions after {@code displacedFossilEmissions} are taken off
     */
    public record Books(
            double fossilEmissions,
            double displacedFossilEmissions,
            double landFlux,
            double landBaseline,
            double productFlux,
            double productBaseline,
            double netEmissions,
            @Nullable Double changePercent) {}

    static CountryResult of(Outcome outcome, Simulation simulation, int country, Rules rules, int baseYear) {
        Estate estate = simulation.estate(country);
        Account account = simulation.account(country, rules);
        List<Row> series = new ArrayList<>();
        for (int i = 0; i < estate.years().size(); i++) {
            LandUse.Year land = estate.cover().get(i);
            series.add(new Row(
                    baseYear + i,
                    new Cover(
                            land.nonForest(),
                            land.commercial(),
                            land.oldGrowth(),
                            land.planted(),
                            land.converted(),
                            land.cleared()),
                    estate.years().get(i),
                    new Books(
                            account.fossil(i),
                            simulation.displaced(country, i),
                            account.land().flux(i),
                            account.land().baseline(i),
                            account.products().flux(i),
                            account.products().baseline(i),
                            account.netEmissions(i),
                            account.changePercent(account.netEmissions(i)))));
        }
        return new CountryResult(outcome, estate.stops(), series);
    }
}
