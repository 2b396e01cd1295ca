package org.heartwood.hwp.products.pools;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.hwp.products.decay.FirstOrder;
import org.heartwood.hwp.products.decay.Yearly;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Products that share a half-life. Their carbon is given as {@code inflows}, or as a part of the request's harvest.
 *
 * @param inflows the carbon sent to this use, before the loss when it is placed in use
 * @param share of the harvest, in every year
 * @param shares of the harvest, each from its year until the next one; 0 before the first
 */
public record EndUse(
        String name,
        Material material,
        @Nullable Double halfLifeYears,
        @Nullable List<Yearly> inflows,
        @Nullable Double share,
        @Nullable List<Yearly> shares) {

    public EndUse {
        boolean lasts = halfLifeYears != null && halfLifeYears > 0;
        Checks checks = new Checks()
                .text("name", name, 200)
                .between("halfLifeYears", halfLifeYears, 0, FirstOrder.MAX_HALF_LIFE)
                .between("share", share, 0, 1)
                .field(shares == null || shares.stream().allMatch(s -> s.value() <= 1), "shares", "must be from 0 to 1")
                .rule(
                        lasts == (material != Material.FUEL),
                        "halfLifeYears",
                        lasts
                                ? "must be 0 or absent for fuel, which is burned at once"
                                : "must be above 0 for wood and paper")
                .rule(
                        Stream.of(inflows != null, share != null, shares != null)
                                        .filter(given -> given)
                                        .count()
                                == 1,
                        "",
                        "give one of inflows, share and shares");
        Yearly.check(checks, "inflows", inflows);
        Yearly.check(checks, "shares", shares);
        checks.verify();
    }
}
