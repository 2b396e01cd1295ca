package org.heartwood.contracts.factors;

import org.heartwood.input.Labelled;

/** The IPCC assessment report whose 100-year potentials weigh methane and nitrous oxide. */
public enum GwpSet implements Labelled {
    SAR,
    AR4,
    AR5,
    AR6;

    @Override
    public String label() {
        return name();
    }
}
