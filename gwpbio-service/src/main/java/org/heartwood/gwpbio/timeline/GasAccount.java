package org.heartwood.gwpbio.timeline;

import org.heartwood.gwpbio.climate.Atmosphere;
import org.heartwood.gwpbio.climate.Gas;
import org.heartwood.gwpbio.curves.Exponentials;
import org.heartwood.gwpbio.curves.Pulses;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.Mass;
import org.jspecify.annotations.Nullable;

/** The flows of one gas, added up as they come. Stated uncertainties combine as independent. */
final class GasAccount {
    private final Gas gas;
    private final double horizon;
    private final Exponentials forcingPerKilogram;
    private final Exponentials warmingPerKilogram;
    private final Pulses forcing;
    private final Pulses warming;
    private double counted;
    private double late;
    private boolean uncertain;

    // Sums of squares, each of a flow's effect times its uncertainty in percent.
    private double massSpread;
    private double forcingSpread;
    private double warmingSpread;

    GasAccount(Gas gas, Atmosphere air, double horizon) {
        this.gas = gas;
        this.horizon = horizon;
        forcingPerKilogram = air.forcing(gas);
        warmingPerKilogram = air.warming(gas);
        forcing = new Pulses(forcingPerKilogram, horizon);
        warming = new Pulses(warmingPerKilogram, horizon);
    }

    /** The gas's curves, and its totals against a pulse of CO2. */
    record Closed(Pulses.Sums forcing, Pulses.Sums warming, TimelineResult.GasTotal total, Co2e staticGwp) {}

    /** Whether the flow counts, which it does if it comes before the horizon. */
    boolean add(double elapsedYears, Flow flow) {
        double kilograms = flow.kilograms();
        Double percent = flow.mass().uncertaintyPercent();
        if (percent != null) {
            uncertain = true;
            massSpread += Math.pow(kilograms * percent, 2);
            forcingSpread += Math.pow(kilograms * percent * forcingPerKilogram.integral(horizon - elapsedYears), 2);
            warmingSpread += Math.pow(kilograms * percent * warmingPerKilogram.at(horizon - elapsedYears), 2);
        }
        if (elapsedYears >= horizon) {
            late += kilograms;
            return false;
        }
        counted += kilograms;
        forcing.add(elapsedYears, kilograms);
        warming.add(elapsedYears, kilograms);
        return true;
    }

    Closed close(double co2Agwp, double co2Agtp) {
        Pulses.Sums forced = forcing.sums();
        Pulses.Sums warmed = warming.sums();
        int last = forced.integral().length - 1;
        TimelineResult.GasTotal total = new TimelineResult.GasTotal(
                gas,
                Mass.of(counted, Mass.Unit.KILOGRAM),
                Mass.of(late, Mass.Unit.KILOGRAM),
                co2e(forced.integral()[last], forcingSpread, 1 / co2Agwp),
                co2e(warmed.response()[last], warmingSpread, 1 / co2Agtp));
        Co2e staticGwp = co2e(counted + late, massSpread, forcingPerKilogram.integral(horizon) / co2Agwp);
        return new Closed(forced, warmed, total, staticGwp);
    }

    private Co2e co2e(double effect, double spread, double kilogramsPerEffect) {
        @Nullable Double percent = uncertain && effect != 0 ? Math.sqrt(spread) / Math.abs(effect) : null;
        return new Co2e(effect * kilogramsPerEffect, Co2e.Unit.KILOGRAM, percent);
    }
}
