package org.heartwood.hwp.accounting.indices;

import org.heartwood.input.Labelled;

/** The unit of a series of stocks. Every index is proportional to the stocks, so credits come in the same unit. */
public enum StockUnit implements Labelled {
    CARBON("tC"),
    CARBON_PER_HECTARE("tC/ha"),
    CARBON_PER_ACRE("tC/acre"),
    CO2E("tCO2e"),
    CO2E_PER_HECTARE("tCO2e/ha"),
    CO2E_PER_ACRE("tCO2e/acre");

    private final String label;

    StockUnit(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
