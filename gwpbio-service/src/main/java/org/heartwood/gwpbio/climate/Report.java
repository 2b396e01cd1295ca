package org.heartwood.gwpbio.climate;

import org.heartwood.input.Labelled;

/** The IPCC assessment report whose model of the gases is used. */
public enum Report implements Labelled {
    AR5,
    AR6;

    @Override
    public String label() {
        return name();
    }
}
