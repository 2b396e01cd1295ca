package org.heartwood.contracts.footprints;

import org.heartwood.input.Checks;
import org.heartwood.input.Labelled;

/** The amount of product that the materials, the fossil emissions and so the footprint all refer to. */
public record DeclaredUnit(double value, Unit unit) {
    public DeclaredUnit {
        new Checks().positive("value", value).verify();
    }

    public enum Unit implements Labelled {
        PIECE("piece"),
        KILOGRAM("kg"),
        TONNE("t"),
        POUND("lb"),
        SHORT_TON("short-ton"),
        METRE("m"),
        FOOT("ft"),
        SQUARE_METRE("m2"),
        SQUARE_FOOT("ft2"),
        LITRE("L"),
        CUBIC_METRE("m3"),
        CUBIC_FOOT("ft3"),
        KILOWATT_HOUR("kWh"),
        MEGAJOULE("MJ");

        private final String label;

        Unit(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }
}
