package org.heartwood.gateway.footprint.request;

import java.util.Objects;
import java.util.stream.Stream;
import org.heartwood.input.Checks;
import org.heartwood.quantities.Density;
import org.heartwood.quantities.Mass;
import org.heartwood.quantities.Volume;
import org.jspecify.annotations.Nullable;

/**
 * How much of a material there is: a dry mass, a mass with its moisture, or a volume with its density.
 *
 * @param moisturePercent water as a percent of the dry mass; with a volume, the moisture at which the density holds
 */
public record Amount(
        @Nullable Mass dryMass,
        @Nullable Mass mass,
        @Nullable Double moisturePercent,
        @Nullable Volume volume,
        @Nullable Density density) {
    /** Wood's cell walls weigh about 1.5 t/m3, so a figure outside these bounds is a slip of the unit. */
    private static final double LIGHTEST = 0.005;

    private static final double HEAVIEST = 2;

    public Amount {
        long ways = Stream.of(dryMass, mass, volume).filter(Objects::nonNull).count();
        new Checks()
                .positive("dryMass", dryMass)
                .positive("mass", mass)
                .positive("volume", volume)
                .between("moisturePercent", moisturePercent, 0, 400)
                .field(
                        density == null
                                || (density.tonnesPerCubicMetre() >= LIGHTEST
                                        && density.tonnesPerCubicMetre() <= HEAVIEST),
                        "density",
                        "must come to between 5 and 2000 kg/m3; check its unit")
                .rule(ways == 1, "", "give one of: dryMass; mass and moisturePercent; volume and density")
                .rule(mass == null || moisturePercent != null, "moisturePercent", "is required with mass")
                .rule(dryMass == null || moisturePercent == null, "moisturePercent", "does not go with dryMass")
                .rule(volume == null || density != null, "density", "is required with volume")
                .rule(volume != null || density == null, "density", "goes only with volume")
                .verify();
    }

    public Mass dry() {
        if (dryMass != null) {
            return dryMass;
        }
        Mass asWeighed = mass != null ? mass : Objects.requireNonNull(volume).times(Objects.requireNonNull(density));
        return moisturePercent == null ? asWeighed : asWeighed.times(1 / (1 + moisturePercent / 100));
    }
}
