package org.heartwood.hwp.accounting.studies;

import java.util.List;
import org.heartwood.hwp.accounting.estate.Country;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.Carbon;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.Row;

/** The built-in sets of countries. */
public enum World {
    MATTHEWS_HEATON;

    public static final ReferenceData DATA = ReferenceData.load(World.class, "accounting-countries.csv");
    static final int BASE_YEAR = 1990;

    private static final double TONNES_PER_MEGATONNE = 1e6;
    private static final List<Country> COUNTRIES = DATA.map(row -> new Country(
            row.requireText(Column.required("country")),
            area(row, "land"),
            area(row, "commercial forest"),
            area(row, "old-growth forest"),
            row.requireNumber(Column.required("forest change")),
            Carbon.ofTonnes(row.requireNumber(Column.required("fossil emissions")) * TONNES_PER_MEGATONNE),
            null,
            null,
            null));

    public List<Country> countries() {
        return COUNTRIES;
    }

    private static Area area(Row row, String column) {
        return Area.of(row.requireNumber(Column.required(column)), Area.Unit.KILOHECTARE);
    }
}
