package org.heartwood.gwpbio.product;

import java.util.List;
import org.heartwood.contracts.gwpbio.EndOfLife;
import org.heartwood.contracts.gwpbio.Retirement;
import org.heartwood.gwpbio.climate.Metric;
import org.heartwood.gwpbio.climate.Timing;
import org.jspecify.annotations.Nullable;

/**
 * The life of a unit of carbon in a product. What goes to no landfill is released when the product retires.
 *
 * @param methane null where landfills emit only CO2, as in Quantis 2020
 */
public record Product(
        double lifetimeYears,
        Retirement retirement,
        List<Landfill> landfills,
        @Nullable Methane methane) {
    /** A mean life below this, about half a minute, is as good as none. */
    private static final double INSTANT_YEARS = 1e-6;

    /** Section 6.1.1: of the share that is landfilled, the degradable part decays and the rest stays for good. */
    public record Landfill(EndOfLife end, double share, double degradableShare, double halfLifeYears) {
        Timing release(Timing retired) {
            return retired.thenDecaying(Math.log(2) / halfLifeYears);
        }
    }

    /** IPCC 2006, volume 5, eqs. 3.1 and 3.6. */
    public record Methane(double captureRate, double methaneShare, double oxidationShare) {
        /** Of the carbon that decays, the share that reaches the air as methane. */
        double emittedShare() {
            return methaneShare * (1 - captureRate) * (1 - oxidationShare);
        }
    }

    public Product withLifetime(double years) {
        return new Product(years, retirement, landfills, methane);
    }

    /** Eq. 21: the weight of the releases, less that of the release in year 0 which GWPbio,forest has counted. */
    public double storageFactor(Metric co2) {
        return (1 - landfilledShare()) * co2.of(retired()) + landfillRelease(co2) - 1;
    }

    /** What methane adds to the storage factor. */
    public double methaneFactor(Metric methaneOverCo2) {
        return methane == null ? 0 : methane.emittedShare() * landfillRelease(methaneOverCo2);
    }

    Timing retired() {
        return retirement == Retirement.GRADUAL && lifetimeYears > INSTANT_YEARS
                ? Timing.after(0).thenDecaying(1 / lifetimeYears)
                : Timing.after(lifetimeYears);
    }

    double landfilledShare() {
        double sum = 0;
        for (Landfill landfill : landfills) {
            sum += landfill.share();
        }
        return sum;
    }

    private double landfillRelease(Metric metric) {
        double sum = 0;
        for (Landfill landfill : landfills) {
            sum += landfill.share() * landfill.degradableShare() * metric.of(landfill.release(retired()));
        }
        return sum;
    }
}
