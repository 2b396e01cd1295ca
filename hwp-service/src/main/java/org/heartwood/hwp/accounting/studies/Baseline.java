package org.heartwood.hwp.accounting.studies;

import org.heartwood.input.Labelled;

/** What is taken off the fluxes of land and products. In the labels, 1990 stands for any study's base year. */
public enum Baseline implements Labelled {
    ZERO("zero"),
    /** The first year of {@link #BASE_YEAR_PROJECTION}, held constant. */
    BASE_YEAR_VALUE("1990-value"),
    /** The fluxes if no land changed use from the base year on. */
    BASE_YEAR_PROJECTION("1990-projection"),
    /** The fluxes under business as usual. */
    BAU_PROJECTION("bau-projection");

    private final String label;

    Baseline(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
