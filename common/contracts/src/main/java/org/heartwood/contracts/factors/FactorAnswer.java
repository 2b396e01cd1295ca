package org.heartwood.contracts.factors;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Co2eDensity;

/**
 * The answer to a {@link FactorQuery}.
 *
 * @param factorSet names the default tables and method in use; it changes whenever they would change a result
 */
public record FactorAnswer(String factorSet, List<Item> items) {
    public sealed interface Item {}

    public record UnknownDriver() implements Item {}

    /** For a stand, this may only mean that its measurement has not arrived yet. */
    public record UnknownStratum() implements Item {}

    /** This version of the stratum lacks something that the driver needs, such as a soil stock. */
    public record Incomplete(long stratumVersion, String detail) implements Item {}

    /** The {@code weight} is the share of the clearing that the year in question bears; 1 without amortisation. */
    public record Found(
            long stratumVersion,
            long driverVersion,
            Co2eDensity committedGross,
            double weight,
            List<Step> steps,
            List<Assumption> assumptions)
            implements Item {}
}
