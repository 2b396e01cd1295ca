package org.heartwood.gwpbio.forest;

import org.heartwood.gwpbio.curves.Curve;

/**
 * The pools of a hectare of one species, in t C/ha by years since the harvest. Every rotation is like the last, so
 * {@code living} and {@code dead} past the rotation age are also those of the stand that was left uncut.
 *
 * @param living G, eq. 2
 * @param dead D, the natural dead organic matter, eq. 8
 * @param residues Dr, what the harvest left behind, eq. 7
 * @param harvested E, eq. 6
 */
record SpeciesPools(Species species, Curve living, Curve dead, Curve residues, double harvested) {
    static SpeciesPools of(Stand stand, Species species, int stepsPerRotation, int steps) {
        double step = stand.rotationYears() / stepsPerRotation;
        double omega = species.decompositionRate();

        Curve living = species.living(step, steps, null);
        double felled = living.atKnot(stepsPerRotation);
        double harvested = stand.harvestedShare(species) * felled;

        // D' = beta B - omega D, from the level that a rotation ends with when it also began with it.
        Curve remaining = Curve.decay(1, omega, step, steps);
        Curve newLitter = living.feeding(stand.litterShare(species), omega);
        double inherited = newLitter.atKnot(stepsPerRotation) / (1 - remaining.atKnot(stepsPerRotation));
        Curve dead = newLitter.plus(inherited, remaining);

        return new SpeciesPools(species, living, dead, Curve.decay(felled - harvested, omega, step, steps), harvested);
    }
}
