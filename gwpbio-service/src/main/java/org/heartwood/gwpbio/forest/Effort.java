package org.heartwood.gwpbio.forest;

import java.util.concurrent.atomic.AtomicLong;
import org.heartwood.gwpbio.climate.Metric;
import org.heartwood.input.Refusal;

/**
 * Bounds the work of a request that needs many factors. It counts steps and not time, so a request is refused or
 * served alike on every machine.
 */
public final class Effort {
    /** Of one species over one interval each; several seconds of one core. */
    private static final long MAX_STEPS = 100_000_000;

    /** Cheaper factors cannot reach the limit in any number that a request may ask for. */
    private static final long LEAST_COUNTED_STEPS = 100;

    private final String field;
    private final AtomicLong spent = new AtomicLong();

    /** The field is the one that the caller should cut down. */
    public Effort(String field) {
        this.field = field;
    }

    /** Refuses at once if this many factors like this one would pass the limit. */
    public void expect(long factors, ForestCarbonGap typical) {
        long each = typical.work();
        if (each * factors > MAX_STEPS) {
            throw Refusal.invalid(
                    field,
                    "would take this stand past the limit of " + MAX_STEPS
                            + " time steps in one request; ask for at most " + MAX_STEPS / each + " factors");
        }
    }

    /** {@link ForestFactor#of}, counted. Any thread may call it. */
    public double factor(Stand stand, Metric metric) {
        if (isSpent()) {
            throw overspent();
        }
        ForestFactor.Settled settled = ForestFactor.settle(stand, metric);
        if (settled.work() > LEAST_COUNTED_STEPS && spent.addAndGet(settled.work()) > MAX_STEPS) {
            throw overspent();
        }
        return settled.factor();
    }

    public boolean isSpent() {
        return spent.get() > MAX_STEPS;
    }

    private Refusal overspent() {
        return Refusal.invalid(
                field, "needs more than the limit of " + MAX_STEPS + " time steps in one request; ask for fewer");
    }
}
