package org.heartwood.gwpbio.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.heartwood.contracts.gwpbio.Reference;
import org.heartwood.contracts.gwpbio.StandModel;

/** Seeded stands from the whole range that the service accepts, with its ends drawn often. */
final class RandomStands {
    private final SplittableRandom random;

    RandomStands(long seed) {
        random = new SplittableRandom(seed);
    }

    Stand stand() {
        int count = random.nextInt(1, 4);
        List<Stand.Part> parts = new ArrayList<>();
        double left = 1;
        for (int i = 1; i <= count; i++) {
            double share = i == count ? left : left * random.nextDouble(0.05, 0.95);
            parts.add(new Stand.Part(share, species()));
            left -= share;
        }
        return new Stand(
                parts,
                years(),
                random.nextDouble(),
                random.nextBoolean() ? Reference.NET_ZERO : Reference.FOREGONE_SEQUESTRATION,
                random.nextBoolean(),
                random.nextBoolean() ? StandModel.QUANTIS : StandModel.HOLTSMARK);
    }

    double years() {
        return spanning(1, 1000);
    }

    private Species species() {
        double rootToShoot = spanning(0.01, 5);
        return new Species(
                spanning(1, 5000),
                spanning(0.001, 2),
                spanning(0.5, 20),
                random.nextDouble(0.01, 1 / (1 + rootToShoot)),
                rootToShoot,
                spanning(0.001, 2),
                spanning(0.0001, 0.5));
    }

    private double spanning(double min, double max) {
        double position = Math.max(0, Math.min(1, random.nextDouble(-0.05, 1.05)));
        return min * Math.pow(max / min, position);
    }
}
