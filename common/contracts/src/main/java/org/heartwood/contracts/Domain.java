package org.heartwood.contracts;

import org.heartwood.input.Labelled;

/** The four services behind the gateway. */
public enum Domain implements Labelled {
    INVENTORY("inventory-service", "/v1/inventory"),
    EMISSION_FACTORS("emission-factor-service", "/v1/emission-factors"),
    HWP("hwp-service", "/v1/hwp"),
    GWPBIO("gwpbio-service", "/v1/gwpbio");

    private final String label;
    private final String prefix;

    Domain(String label, String prefix) {
        this.label = label;
        this.prefix = prefix;
    }

    /** The service's name. */
    @Override
    public String label() {
        return label;
    }

    /** The start of every route that the service owns. */
    public String prefix() {
        return prefix;
    }
}
