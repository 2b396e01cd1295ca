package org.heartwood.factors.lookup;

import java.time.Instant;
import org.heartwood.factors.clearing.Driver;

/** A driver as it was stored. It never changes. */
public record DriverVersion(String id, long version, Instant recordedAt, Driver driver) {
    /** Begins the names of its inputs. */
    public String path() {
        return "drivers/" + id;
    }
}
