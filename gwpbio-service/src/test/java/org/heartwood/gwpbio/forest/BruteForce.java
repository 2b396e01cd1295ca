package org.heartwood.gwpbio.forest;

import static org.heartwood.gwpbio.Examples.summedAirborne;

import java.util.Arrays;
import org.heartwood.contracts.gwpbio.Reference;
import org.heartwood.contracts.gwpbio.StandModel;

/**
 * Quantis 2020 chapter 4 by many small steps, sharing no arithmetic with the service: it sums the stands' fluxes and
 * not their stocks, spins the dead organic matter up over earlier rotations, and types its own constants.
 */
final class BruteForce {
    private final Stand stand;
    private final double horizon;
    private final int steps;
    private final double[] harvestedStock;
    private final double[] uncutStock;
    private double harvested;

    BruteForce(Stand stand, double horizon, int steps) {
        this.stand = stand;
        this.horizon = horizon;
        this.steps = steps;
        harvestedStock = new double[steps + 1];
        uncutStock = new double[steps + 1];
        stand.parts().forEach(this::add);
        for (int i = 0; stand.includeSoil() && i <= steps; i++) {
            double e = Math.exp(-0.09 * time(i));
            harvestedStock[i] -= 113.5 * e * Math.pow(1 - e, 3.003);
        }
        if (stand.reference() == Reference.NET_ZERO) {
            double before = uncutStock[0];
            Arrays.fill(uncutStock, before);
        }
    }

    double gwpBio() {
        double uptake = 0;
        for (int i = 0; i < steps; i++) {
            double weight = summedAirborne(horizon - (time(i) + time(i + 1)) / 2);
            if (stand.reference() == Reference.NET_ZERO && harvestedStock[i + 1] >= uncutStock[0]) {
                uptake += (uncutStock[0] - harvestedStock[i]) * weight;
                break;
            }
            uptake += (harvestedStock[i + 1] - harvestedStock[i] - uncutStock[i + 1] + uncutStock[i]) * weight;
        }
        return 1 - uptake / (harvested * summedAirborne(horizon));
    }

    /** How often the harvested stand's stock would cross its reference if the fluxes never stopped. */
    int crossings() {
        int count = 0;
        boolean behind = true;
        for (int i = 0; i <= steps; i++) {
            double lead = (harvestedStock[i] - uncutStock[i]) / harvested;
            if (behind ? lead > 1e-3 : lead < -1e-3) {
                behind = !behind;
                count++;
            }
        }
        return count;
    }

    private void add(Stand.Part part) {
        Species species = part.species();
        double rotation = stand.rotationYears();
        double felled = living(species, rotation);
        double stems = species.stemShare() * felled;
        double other = (felled - (species.rootToShoot() + 1) * stems) / (species.rootToShoot() + 1);
        double residues = stand.model() == StandModel.HOLTSMARK ? felled - stems : other;
        double taken = stems + stand.residueShare() * residues;
        harvested += part.areaShare() * taken;

        double dead = settledDead(species);
        double uncutDead = dead;
        for (int i = 0; i <= steps; i++) {
            double t = time(i);
            double left = (felled - taken) * Math.exp(-species.decompositionRate() * t);
            harvestedStock[i] += part.areaShare() * (living(species, t) + left + dead);
            dead = deadAfter(species, dead, t, time(i + 1));
            if (i == 0 || stand.reference() == Reference.FOREGONE_SEQUESTRATION) {
                uncutStock[i] += part.areaShare() * (living(species, rotation + t) + uncutDead);
                uncutDead = deadAfter(species, uncutDead, rotation + t, rotation + time(i + 1));
            }
        }
    }

    private double settledDead(Species species) {
        double rotation = stand.rotationYears();
        double fromOneRotation = 0;
        for (int i = 0; i < steps; i++) {
            fromOneRotation = deadAfter(species, fromOneRotation, rotation * i / steps, rotation * (i + 1) / steps);
        }
        double dead = 0;
        for (double years = 0; years * species.decompositionRate() < 40; years += rotation) {
            dead = dead * Math.exp(-species.decompositionRate() * rotation) + fromOneRotation;
        }
        return dead;
    }

    private double deadAfter(Species species, double dead, double fromAge, double toAge) {
        double shedding = stand.model() == StandModel.HOLTSMARK ? 1 : species.stemShare();
        double litter = species.litterfallRate() * shedding * living(species, (fromAge + toAge) / 2);
        double level = litter / species.decompositionRate();
        return level + (dead - level) * Math.exp(-species.decompositionRate() * (toAge - fromAge));
    }

    /** Steps are shortest just after the harvest, when the stocks change fastest. */
    private double time(int step) {
        return horizon * step * step / steps / steps;
    }

    private static double living(Species species, double age) {
        return species.b1() * Math.pow(1 - Math.exp(-species.b2() * age), species.b3());
    }
}
