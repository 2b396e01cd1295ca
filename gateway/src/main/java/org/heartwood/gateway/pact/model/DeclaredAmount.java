package org.heartwood.gateway.pact.model;

import org.heartwood.contracts.footprints.DeclaredUnit;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Mass;
import org.jspecify.annotations.Nullable;

/** A declared unit in one of PACT's units. It is the same amount of product, so no emission is scaled. */
record DeclaredAmount(double amount, String unit) {
    private static final String KILOGRAM = "kilogram";
    private static final String MASS_FIELD = "productMassPerDeclaredUnit";
    private static final double FOOT = 0.3048;

    static DeclaredAmount of(DeclaredUnit declared) {
        double value = declared.value();
        return switch (declared.unit()) {
            case PIECE -> new DeclaredAmount(value, "piece");
            case KILOGRAM -> mass(value, Mass.Unit.KILOGRAM);
            case TONNE -> mass(value, Mass.Unit.TONNE);
            case POUND -> mass(value, Mass.Unit.POUND);
            case SHORT_TON -> mass(value, Mass.Unit.SHORT_TON);
            case SQUARE_METRE -> new DeclaredAmount(value, "square meter");
            case SQUARE_FOOT -> new DeclaredAmount(value * FOOT * FOOT, "square meter");
            case LITRE -> new DeclaredAmount(value, "liter");
            case CUBIC_METRE -> new DeclaredAmount(value, "cubic meter");
            case CUBIC_FOOT -> new DeclaredAmount(value * FOOT * FOOT * FOOT, "cubic meter");
            case KILOWATT_HOUR -> new DeclaredAmount(value, "kilowatt hour");
            case MEGAJOULE -> new DeclaredAmount(value, "megajoule");
            case METRE, FOOT ->
                throw Refusal.unknownReference(
                        "footprint",
                        "PACT has no unit of length; declare the product by the piece, mass, area or volume");
        };
    }

    /** The product's mass in kg, which PACT sets to 0 for energy. */
    double kilograms(@Nullable Mass stated) {
        if (unit.equals(KILOGRAM)) {
            if (stated != null && Math.abs(stated.in(Mass.Unit.KILOGRAM) - amount) > 1e-3 * amount) {
                throw Refusal.invalid(MASS_FIELD, "differs from the footprint's declared unit, which is a mass");
            }
            return amount;
        }
        if (stated != null) {
            return stated.in(Mass.Unit.KILOGRAM);
        }
        if (unit.equals("kilowatt hour") || unit.equals("megajoule")) {
            return 0;
        }
        throw Refusal.invalid(MASS_FIELD, "is required for a product declared by the " + unit);
    }

    private static DeclaredAmount mass(double value, Mass.Unit unit) {
        return new DeclaredAmount(Mass.of(value, unit).in(Mass.Unit.KILOGRAM), KILOGRAM);
    }
}
