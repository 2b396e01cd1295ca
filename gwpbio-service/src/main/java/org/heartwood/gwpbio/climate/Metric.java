package org.heartwood.gwpbio.climate;

import org.heartwood.gwpbio.curves.Curve;
import org.heartwood.gwpbio.curves.Exponentials;

/**
 * GWP or GTP at a fixed horizon: the effect of an emission there, over that of as much CO2 emitted in year 0.
 *
 * @param kernel what a unit pulse adds to the absolute metric in each year after it; for GWP, its forcing
 * @param co2Pulse the absolute metric of a unit of CO2, in the kernel's unit
 */
public record Metric(Exponentials kernel, double horizonYears, double co2Pulse) {
    static Metric ofCo2(Exponentials kernel, double horizonYears) {
        return new Metric(kernel, horizonYears, kernel.integral(horizonYears));
    }

    /** The weight of a unit emission. */
    public double of(Timing emission) {
        return emission.spread(kernel).integral(horizonYears - emission.delayYears()) / co2Pulse;
    }

    /**
     * The weight of a stock that is missing from the land until a given year: of the emissions as it grows, less the
     * uptake as it shrinks. This is Quantis 2020 eqs. 14 and 19, integrated by parts.
     */
    public double ofDebt(Curve debt, double untilYears) {
        return debt.convolve(kernel, Math.min(untilYears, horizonYears), horizonYears) / co2Pulse;
    }
}
