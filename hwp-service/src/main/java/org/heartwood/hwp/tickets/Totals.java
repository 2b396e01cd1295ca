package org.heartwood.hwp.tickets;

import java.util.List;
import java.util.Map;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Mass;
import org.heartwood.timber.RoundwoodProduct;

/**
 * The exact sum of a stand's live tickets.
 *
 * @param lines in order of year and product; none is without tickets
 * @param bases how many of the tickets rest on each
 */
public record Totals(List<Line> lines, Map<Basis, Long> bases) {
    public static final Totals NONE = new Totals(List.of(), Map.of());

    /** One product in one calendar year. */
    public record Line(int year, RoundwoodProduct product, long tickets, long greenMilligrams, long carbonMilligrams) {
        /** The green weight after deductions, with bark where the tickets include it. */
        public Mass green() {
            return Mass.ofTonnes(greenMilligrams / Load.MILLIGRAMS_PER_TONNE);
        }

        /** The carbon in the wood, without bark. */
        public Carbon wood() {
            return Carbon.ofTonnes(carbonMilligrams / Load.MILLIGRAMS_PER_TONNE);
        }
    }

    public long tickets() {
        return lines.stream().mapToLong(Line::tickets).sum();
    }
}
