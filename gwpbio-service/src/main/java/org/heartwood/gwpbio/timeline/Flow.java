package org.heartwood.gwpbio.timeline;

import org.heartwood.gwpbio.climate.Gas;
import org.heartwood.input.Checks;
import org.heartwood.quantities.Mass;

/**
 * A pulse of one gas.
 *
 * @param year when it happens; a whole year means that year's start
 * @param mass of the gas itself, not of its carbon or its CO2e; a removal is negative
 */
public record Flow(double year, Gas gas, Mass mass) {
    private static final double MAX_KILOGRAMS = 1e18;

    public Flow {
        new Checks()
                .between("year", year, -100_000, 100_000)
                .field(
                        mass == null || Math.abs(mass.in(Mass.Unit.KILOGRAM)) <= MAX_KILOGRAMS,
                        "mass",
                        "must be at most 1e18 kg, emitted or removed")
                .verify();
    }

    double kilograms() {
        return mass.in(Mass.Unit.KILOGRAM);
    }
}
