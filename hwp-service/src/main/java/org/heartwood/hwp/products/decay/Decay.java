package org.heartwood.hwp.products.decay;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.tables.Sheet;

/** One pool, year by year. */
public record Decay(StockUnit unit, List<Year> series, List<Step> steps, List<Assumption> assumptions) {
    /** The {@code change} is the inflow less the outflow. */
    public record Year(
            int year, double inflow, double stockAtStart, double change, double outflow, double stockAtEnd) {}

    public Sheet<Year> sheet() {
        String in = " (" + unit.label() + ")";
        return Sheet.of(series)
                .column("year", Year::year)
                .column("inflow" + in, Year::inflow)
                .column("stock at start" + in, Year::stockAtStart)
                .column("change" + in, Year::change)
                .column("outflow" + in, Year::outflow)
                .column("stock at end" + in, Year::stockAtEnd);
    }
}
