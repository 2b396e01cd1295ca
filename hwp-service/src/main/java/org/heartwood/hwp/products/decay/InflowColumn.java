package org.heartwood.hwp.products.decay;

import java.util.Optional;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.heartwood.tables.Table;
import org.jspecify.annotations.Nullable;

/** The year and the carbon in a table of inflows, and the unit on which its header, rows and query must agree. */
public final class InflowColumn {
    public static final Column YEAR = Column.required("year");
    public static final Column INFLOW = Column.required("inflow", "carbon", "value", "tC", "kgC", "tCO2e", "kgCO2e");
    public static final Column UNIT = Column.optional("unit", "units");

    private @Nullable StockUnit unit;

    public InflowColumn(Table table, @Nullable StockUnit stated) {
        Optional<StockUnit> written = table.unit(INFLOW, StockUnit.class)
                .or(() -> table.heading(INFLOW).flatMap(heading -> Spelling.find(StockUnit.class, heading)));
        if (stated != null && written.isPresent() && written.get() != stated) {
            throw Refusal.invalid(Fault.inParameter(
                    "unit",
                    "is " + stated.label() + ", but the header says "
                            + written.get().label()));
        }
        unit = written.orElse(stated);
    }

    public Yearly read(Row row) {
        StockUnit own = row.choice(UNIT, StockUnit.class);
        if (own != null && unit != null && own != unit) {
            throw row.refusal(UNIT, "is " + Labels.of(own) + ", but the series is in " + Labels.of(unit));
        }
        unit = own == null ? unit : own;
        return new Yearly(row.requireInteger(YEAR), row.requireNumber(INFLOW));
    }

    /** Null if nothing that has been read names one. */
    public @Nullable StockUnit unit() {
        return unit;
    }
}
