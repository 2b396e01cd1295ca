package org.heartwood.gwpbio.climate;

/** The gases of a timeline. The three kinds of methane differ in how the CO2 that it turns into is counted. */
public enum Gas {
    CO2,
    /** Methane alone, with nothing for that CO2. */
    CH4,
    /** With that CO2. This also suits biogenic methane whose carbon's uptake is among the flows. */
    CH4_FOSSIL,
    /** With that CO2, less the uptake of the same carbon in the year of the emission. */
    CH4_NON_FOSSIL,
    N2O
}
