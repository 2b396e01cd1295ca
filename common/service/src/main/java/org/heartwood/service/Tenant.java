package org.heartwood.service;

import org.heartwood.input.Checks;

/** Whose data it is. Every row, key and message carries one. */
public record Tenant(String id) {
    /** The one tenant of a suite that runs without sign-in. */
    public static final Tenant LOCAL = new Tenant("local");

    public Tenant {
        new Checks().id("tenant", id).verify();
    }

    /** The Kafka key of something that is this tenant's. */
    public String key(String subject) {
        return id + "/" + subject;
    }
}
