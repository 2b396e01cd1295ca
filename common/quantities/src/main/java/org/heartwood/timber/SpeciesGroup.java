package org.heartwood.timber;

/** The guide's species groups, with its factors for steps 2 and 3. */
public enum SpeciesGroup {
    SOFTWOOD(1.12, 0.463),
    HARDWOOD(1.33, 0.529),
    AVERAGE(1.19, 0.500);

    private final double totalTreeFactor;
    private final double dryFactor;

    SpeciesGroup(double totalTreeFactor, double dryFactor) {
        this.totalTreeFactor = totalTreeFactor;
        this.dryFactor = dryFactor;
    }

    /** The whole tree above ground, per unit of merchantable stem. */
    public double totalTreeFactor() {
        return totalTreeFactor;
    }

    /** Dry weight per unit of green weight. The guide calls it the specific gravity factor. */
    public double dryFactor() {
        return dryFactor;
    }
}
