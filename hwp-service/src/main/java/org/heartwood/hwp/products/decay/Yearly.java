package org.heartwood.hwp.products.decay;

import java.util.BitSet;
import java.util.List;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** One year's figure. Years may be calendar years, or count from 0. */
public record Yearly(int year, double value) {
    /** Far above any real flow, and far below what would overflow a sum. */
    public static final double MAX_VALUE = 1e18;

    public Yearly {
        new Checks()
                .between("year", year, 0, Years.LATEST)
                .between("value", value, 0, MAX_VALUE)
                .verify();
    }

    /** Adds the checks of a series: its length, and that no year comes twice. */
    public static void check(Checks checks, String field, @Nullable List<Yearly> series) {
        if (series == null) {
            return;
        }
        checks.size(field, series, 1, Years.MAX_COUNT);
        BitSet seen = new BitSet();
        for (int i = 0; i < Math.min(series.size(), Years.MAX_COUNT); i++) {
            int year = series.get(i).year();
            if (seen.get(year)) {
                checks.field(false, field + "/" + i + "/year", year + " is given twice; give each year once");
            }
            seen.set(year);
        }
    }
}
