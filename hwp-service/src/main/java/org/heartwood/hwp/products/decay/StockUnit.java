package org.heartwood.hwp.products.decay;

import org.heartwood.input.Labelled;

/** The unit of a series. Decay is linear, so a result is in the unit of its inflows. */
public enum StockUnit implements Labelled {
    TONNE_OF_CARBON("tC"),
    KILOGRAM_OF_CARBON("kgC"),
    TONNE_OF_CO2E("tCO2e"),
    KILOGRAM_OF_CO2E("kgCO2e");

    private final String label;

    StockUnit(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
