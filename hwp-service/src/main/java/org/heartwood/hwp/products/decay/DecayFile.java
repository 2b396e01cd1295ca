package org.heartwood.hwp.products.decay;

import static org.heartwood.hwp.products.decay.InflowColumn.INFLOW;
import static org.heartwood.hwp.products.decay.InflowColumn.UNIT;
import static org.heartwood.hwp.products.decay.InflowColumn.YEAR;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.tables.Table;
import org.heartwood.tables.TableOptions;

/** One pool's inflows as a table, a row for each year. */
public final class DecayFile {
    private DecayFile() {}

    public static Decay calculate(Path file, TableOptions tableOptions, DecayOptions options) {
        try (Table table = Table.open(file, tableOptions, List.of(YEAR, INFLOW, UNIT))) {
            InflowColumn column = new InflowColumn(table, options.unit());
            List<Yearly> inflows = new ArrayList<>();
            Map<Integer, Long> rowOfYear = new HashMap<>();
            table.readAll(row -> {
                Yearly inflow = column.read(row);
                Long earlier = rowOfYear.putIfAbsent(inflow.year(), row.rowNumber());
                if (earlier != null) {
                    throw row.refusal(YEAR, inflow.year() + " is in row " + earlier + " too; give each year once");
                }
                inflows.add(inflow);
            });
            if (inflows.isEmpty()) {
                throw Refusal.invalid(Fault.of("The file has no inflows under its header"));
            }
            Explanation explanation = new Explanation();
            explanation.include(List.of(), table.assumptions());
            return new DecayRequest(options.in(column.unit()), inflows).calculate(explanation);
        }
    }
}
