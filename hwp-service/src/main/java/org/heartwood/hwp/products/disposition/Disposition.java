package org.heartwood.hwp.products.disposition;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.hwp.products.decay.StockUnit;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Carbon;
import org.heartwood.tables.Sheet;

/**
 * A harvest's carbon, year by year.
 *
 * @param harvested the carbon in the delivered wood, without bark
 * @param storedAfter100Years in use and in landfills, each load counted 100 years after its own harvest
 */
public record Disposition(
        Region region,
        Carbon harvested,
        Carbon storedAfter100Years,
        StockUnit unit,
        List<Year> series,
        List<Step> steps,
        List<Assumption> assumptions) {

    /** All the wood {@code harvested} up to and in this year, and where it is. */
    public record Year(int year, double harvested, @Inline Fates fates, double stored) {}

    public Sheet<Year> sheet() {
        return Sheet.of(series)
                .column("year", Year::year)
                .column("harvested (tC)", Year::harvested)
                .column("in use (tC)", year -> year.fates().inUse())
                .column("landfill (tC)", year -> year.fates().landfill())
                .column("energy (tC)", year -> year.fates().energy())
                .column("emitted (tC)", year -> year.fates().emitted())
                .column("stored (tC)", Year::stored);
    }
}
