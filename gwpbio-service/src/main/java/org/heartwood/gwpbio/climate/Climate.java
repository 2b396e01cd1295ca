package org.heartwood.gwpbio.climate;

import org.heartwood.contracts.gwpbio.ClimateSpec;
import org.heartwood.contracts.gwpbio.Co2Response;
import org.heartwood.explain.Explanation;
import org.heartwood.gwpbio.curves.Exponentials;

/** The horizon and the model of the atmosphere by which biogenic carbon is weighed. */
public record Climate(Co2Response response, double horizonYears, boolean includeGtp) {
    public static Climate of(ClimateSpec spec, Explanation explanation) {
        return new Climate(
                explanation.orDefault(
                        "co2Response",
                        spec.co2Response(),
                        Co2Response.BERN,
                        "The coefficients that Quantis 2020 prints in eq. 12"),
                explanation.orDefault("timeHorizonYears", spec.timeHorizonYears(), 100.0, "Quantis 2020, section 3.2"),
                Boolean.TRUE.equals(spec.includeGtp()));
    }

    /** Quantis 2020 eq. 12: the share of a pulse of CO2 that is still in the air. */
    public Exponentials airborne() {
        return ClimateTables.airborne(response);
    }

    public Metric gwp() {
        return Metric.ofCo2(airborne(), horizonYears);
    }

    public Metric gtp() {
        Exponentials warming = airborne().convolve(ClimateTables.temperature(Report.AR6));
        return Metric.ofCo2(warming.derivative(), horizonYears);
    }

    /** What carbon adds by leaving as methane rather than as CO2, per unit of the CO2 that it would have made. */
    public Metric methaneGwp() {
        Atmosphere air = Atmosphere.of(Report.AR6);
        return new Metric(
                air.forcing(Gas.CH4_NON_FOSSIL).times(Atmosphere.methanePerCo2()),
                horizonYears,
                air.forcing(Gas.CO2).integral(horizonYears));
    }

    public Metric methaneGtp() {
        Atmosphere air = Atmosphere.of(Report.AR6);
        return new Metric(
                air.warming(Gas.CH4_NON_FOSSIL).derivative().times(Atmosphere.methanePerCo2()),
                horizonYears,
                air.warming(Gas.CO2).at(horizonYears));
    }
}
