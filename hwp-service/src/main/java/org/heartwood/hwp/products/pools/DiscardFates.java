package org.heartwood.hwp.products.pools;

import java.util.Arrays;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The shares of a year's discards that go each way. They add up to 1, and one that is left out is 0.
 *
 * @param year from which they hold, until the next entry's; without one, from the start
 * @param energy burned with energy capture
 * @param burned without it
 */
public record DiscardFates(
        @Nullable Integer year,
        @Nullable Double landfill,
        @Nullable Double dump,
        @Nullable Double recovery,
        @Nullable Double energy,
        @Nullable Double burned,
        @Nullable Double composted) {

    /** Published shares are rounded. Those that add up to within this of 1 are scaled, so that no carbon is lost. */
    static final double ROUNDING = 0.002;

    public DiscardFates {
        double sum = or0(landfill) + or0(dump) + or0(recovery) + or0(energy) + or0(burned) + or0(composted);
        new Checks()
                .between("year", year, 0, Years.LATEST)
                .between("landfill", landfill, 0, 1)
                .between("dump", dump, 0, 1)
                .between("recovery", recovery, 0, 1)
                .between("energy", energy, 0, 1)
                .between("burned", burned, 0, 1)
                .between("composted", composted, 0, 1)
                .rule(
                        Math.abs(sum - 1) <= ROUNDING,
                        "",
                        "the discard fates must add up to 1, but come to " + Checks.plain(Math.rint(sum * 1e6) / 1e6))
                .verify();
    }

    int from() {
        return year == null ? 0 : year;
    }

    Split split() {
        return new Split(or0(landfill), or0(dump), or0(recovery), or0(energy), or0(burned) + or0(composted));
    }

    private static double or0(@Nullable Double share) {
        return share == null ? 0 : share;
    }

    /** The same as the model takes them: burning without energy capture and composting both emit at once. */
    record Split(double landfill, double dump, double recovery, double energy, double emitted) {
        static final Split EMITTED = new Split(0, 0, 0, 0, 1);

        double sum() {
            return Arrays.stream(new double[] {landfill, dump, recovery, energy, emitted})
                    .sum();
        }

        Split weighted(Split weights) {
            double toLandfill = landfill * weights.landfill;
            double toDump = dump * weights.dump;
            double toRecovery = recovery * weights.recovery;
            double toEnergy = energy * weights.energy;
            double toAir = emitted * weights.emitted;
            double sum = toLandfill + toDump + toRecovery + toEnergy + toAir;
            return new Split(toLandfill / sum, toDump / sum, toRecovery / sum, toEnergy / sum, toAir / sum);
        }
    }
}
