package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Labelled;

/** The model of how a pulse of CO2 leaves the atmosphere. */
public enum Co2Response implements Labelled {
    /** That of IPCC AR4, whose coefficients Quantis 2020 prints. */
    BERN("bern-2.5cc"),
    /** That of IPCC AR5 and AR6. */
    JOOS_2013("joos-2013");

    private final String label;

    Co2Response(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
