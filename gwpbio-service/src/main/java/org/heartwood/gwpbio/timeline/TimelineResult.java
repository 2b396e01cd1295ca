package org.heartwood.gwpbio.timeline;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.gwpbio.climate.Gas;
import org.heartwood.gwpbio.climate.Report;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.Mass;

/**
 * What a timeline does to the climate.
 *
 * @param gwp the pulse of CO2 at the start that would give the same forcing, summed to the horizon
 * @param gtp the pulse that would give the same warming at the horizon
 * @param staticGwp the usual GWP, as if every flow came at the start; this alone counts those after the horizon
 */
public record TimelineResult(
        Co2e gwp,
        Co2e gtp,
        Co2e staticGwp,
        double timeHorizonYears,
        Report report,
        List<GasTotal> gases,
        AfterHorizon afterHorizon,
        Units seriesUnits,
        List<Year> series,
        List<Step> steps,
        List<Assumption> assumptions) {

    /** One gas's part. Its {@code mass} is the net of the flows that count. */
    public record GasTotal(Gas gas, Mass mass, Mass massAfterHorizon, Co2e gwp, Co2e gtp) {}

    /** The flows that count as zero: how many there are, and the first hundred. */
    public record AfterHorizon(long count, List<Flow> flows) {}

    /** The state at one moment, with the flows of that moment included. */
    public record Year(double year, double radiativeForcing, double cumulativeForcing, double temperatureChange) {}

    public record Units(String radiativeForcing, String cumulativeForcing, String temperatureChange) {}
}
