package org.heartwood.contracts.footprints;

/** The version of something stored that a footprint used. Version 0 is a stand never measured, or never harvested. */
public record SourceVersion(Source source, String name, long version) {
    public enum Source {
        STAND,
        HARVEST,
        STRATUM,
        DRIVER
    }
}
