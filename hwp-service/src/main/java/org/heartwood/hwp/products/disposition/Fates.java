package org.heartwood.hwp.products.disposition;

/**
 * Where a harvest's carbon is. The last two are cumulative, so the four add up to the harvest.
 *
 * @param energy burned with energy capture
 * @param emitted decayed, or burned without it
 */
public record Fates(double inUse, double landfill, double energy, double emitted) {
    static final Fates NONE = new Fates(0, 0, 0, 0);

    public double stored() {
        return inUse + landfill;
    }

    Fates times(double factor) {
        return new Fates(inUse * factor, landfill * factor, energy * factor, emitted * factor);
    }

    Fates plus(Fates other) {
        return new Fates(
                inUse + other.inUse, landfill + other.landfill, energy + other.energy, emitted + other.emitted);
    }
}
