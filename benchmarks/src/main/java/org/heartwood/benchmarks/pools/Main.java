package org.heartwood.benchmarks.pools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.heartwood.hwp.products.decay.Yearly;
import org.heartwood.hwp.products.pools.DiscardFates;
import org.heartwood.hwp.products.pools.Discards;
import org.heartwood.hwp.products.pools.EndUse;
import org.heartwood.hwp.products.pools.Material;
import org.heartwood.hwp.products.pools.PoolOptions;
import org.heartwood.hwp.products.pools.PoolRequest;
import org.heartwood.hwp.products.pools.Pools;
import org.heartwood.hwp.products.pools.Uncertainties;
import org.heartwood.json.Json;
import org.heartwood.sampling.MonteCarlo;
import org.jspecify.annotations.Nullable;

/** Made-up inputs of California's size: 224 end uses over 118 years, with shares and fates that change every year. */
public final class Main {
    private static final int END_USES = 224;
    private static final int FIRST = 1904;
    private static final int LAST = 2021;

    private Main() {}

    public static void main(String[] arguments) {
        PoolRequest exact = request(null);
        byte[] json = Json.write(exact);
        PoolRequest uncertain = request(new Uncertainties(15.0, 30.0, 20.0, 15.0, 10.0, 30.0));
        System.out.printf("%-48s %10s%n", "224 end uses, 118 years", "median ms");
        time("one run", 1_000, exact::calculate);
        time(
                "one run, read from " + json.length / 1000 + " kB of JSON",
                100,
                () -> Json.read(json, PoolRequest.class).calculate());
        time("10,000 Monte Carlo samples", 3, uncertain::calculate);
    }

    /** Runs twice as often as it measures: the first half warms up. */
    private static void time(String name, int runs, Supplier<Pools> model) {
        double[] milliseconds = new double[runs];
        for (int run = 0; run < 2 * runs; run++) {
            long start = System.nanoTime();
            Pools pools = model.get();
            milliseconds[run % runs] = (System.nanoTime() - start) / 1e6;
            if (!(Math.abs((pools.stored() + pools.emitted()) / pools.harvested() - 1) < 1e-9)) {
                throw new IllegalStateException(name + ": carbon was not conserved");
            }
        }
        Arrays.sort(milliseconds);
        System.out.printf("%-48s %10.2f%n", name, milliseconds[runs / 2]);
    }

    private static PoolRequest request(@Nullable Uncertainties uncertainties) {
        List<EndUse> uses = new ArrayList<>();
        for (int u = 0; u < END_USES; u++) {
            int use = u;
            Material material = u % 16 > 1 ? Material.WOOD : u % 16 == 1 ? Material.PAPER : Material.FUEL;
            double halfLife = material == Material.FUEL ? 0 : 2 + u / 2.0;
            // The weights 1 to 224, rotated by a place each year.
            List<Yearly> shares = years().mapToObj(
                            year -> new Yearly(year, (1 + (use + year) % END_USES) * 2.0 / END_USES / (END_USES + 1)))
                    .toList();
            uses.add(new EndUse("use " + u, material, halfLife, null, null, shares));
        }
        List<DiscardFates> fates = years().mapToObj(year -> {
                    double landfill = (year - FIRST) / 200.0;
                    return new DiscardFates(year, landfill, 0.6 - landfill, 0.1, 0.1, 0.2, null);
                })
                .toList();
        Discards discards = new Discards(fates, null, null, null, null, null);
        return new PoolRequest(
                new PoolOptions(null, false, null),
                years().mapToObj(year -> new Yearly(year, 1e6 + 1e5 * (year % 50)))
                        .toList(),
                uses,
                discards,
                discards,
                uncertainties,
                uncertainties == null ? null : new MonteCarlo(10_000, 1L));
    }

    private static IntStream years() {
        return IntStream.rangeClosed(FIRST, LAST);
    }
}
