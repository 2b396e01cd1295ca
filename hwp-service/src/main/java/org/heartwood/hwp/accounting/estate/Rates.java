package org.heartwood.hwp.accounting.estate;

/** The changes of land use that a country intends in one year, in hectares, before any limit holds them back. */
public record Rates(double planting, double clearing, double conversion) {
    public static final Rates NONE = new Rates(0, 0, 0);
}
