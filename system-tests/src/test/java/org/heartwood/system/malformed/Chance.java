package org.heartwood.system.malformed;

import java.util.List;
import java.util.Random;

/** Seeded choices. The system properties {@code malformed.seed} and {@code malformed.rounds} vary and lengthen a run. */
final class Chance {
    static final long SEED = Long.getLong("malformed.seed", 1);
    static final int ROUNDS = Integer.getInteger("malformed.rounds", 40);

    private final Random random;

    /** Each subject has its own sequence, so that a new route leaves the choices for the others alone. */
    Chance(String subject) {
        random = new Random(SEED * 0x9E3779B97F4A7C15L + subject.hashCode());
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int cases) {
        return below(cases) == 0;
    }

    <T> T of(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
