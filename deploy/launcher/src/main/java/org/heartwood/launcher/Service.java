package org.heartwood.launcher;

import java.util.Locale;
import java.util.Optional;

/** The five services. */
public enum Service {
    INVENTORY("inventory-service"),
    EMISSION_FACTORS("emission-factor-service"),
    HWP("hwp-service"),
    GWPBIO("gwpbio-service"),
    GATEWAY("gateway");

    private final String label;

    Service(String label) {
        this.label = label;
    }

    /** The name of the service and of its Maven module. */
    public String label() {
        return label;
    }

    /** Empty for the service that has no state. */
    public Optional<String> database() {
        return this == GWPBIO ? Optional.empty() : Optional.of("heartwood_" + name().toLowerCase(Locale.ROOT));
    }

    /** The setting that tells the gateway where this service is. */
    public String urlSetting() {
        return "HEARTWOOD_" + name() + "_URL";
    }
}
