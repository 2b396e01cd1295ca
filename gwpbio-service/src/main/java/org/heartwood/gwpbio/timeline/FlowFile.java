package org.heartwood.gwpbio.timeline;

import java.nio.file.Path;
import java.util.List;
import org.heartwood.explain.Explanation;
import org.heartwood.gwpbio.climate.Gas;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Mass;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Table;
import org.heartwood.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * How to read and weigh a table with one flow in each row.
 *
 * @param unit that of the masses, where the file does not give it
 */
public record FlowFile(
        @Inline TimelineOptions timeline,
        Mass.@Nullable Unit unit,
        @Inline TableOptions table) {
    private static final Column YEAR = Column.required("year", "yr");
    private static final Column GAS = Column.required("gas", "ghg", "substance");
    private static final Column MASS = Column.required("mass", "amount", "quantity", "emission", "emissions", "value");
    private static final Column UNIT = Column.optional("unit", "units");

    public TimelineResult run(Path file) {
        Explanation explanation = new Explanation();
        Timeline flows = new Timeline(timeline, explanation);
        try (Table rows = Table.open(file, table, List.of(YEAR, GAS, MASS, UNIT))) {
            Mass.Unit common = commonUnit(rows);
            rows.readAll(row -> flows.add(new Flow(
                    row.requireNumber(YEAR),
                    row.requireChoice(GAS, Gas.class),
                    Mass.of(row.requireNumber(MASS), unitOf(row, common)))));
            explanation.include(List.of(), rows.assumptions());
        }
        return flows.result();
    }

    private Mass.@Nullable Unit commonUnit(Table rows) {
        Mass.Unit inHeading = rows.unit(MASS, Mass.Unit.class).orElse(null);
        if (inHeading != null && unit != null && inHeading != unit) {
            throw Refusal.invalid(Fault.inParameter("unit", "differs from the heading's " + Labels.of(inHeading)));
        }
        if (inHeading == null && unit == null && !rows.has(UNIT)) {
            throw Refusal.invalid(Fault.inParameter(
                            "unit",
                            "is required where neither a unit column nor a heading such as \"mass (kg)\" gives it")
                    .accepting(Labels.all(Mass.Unit.class)));
        }
        return inHeading == null ? unit : inHeading;
    }

    private static Mass.Unit unitOf(Row row, Mass.@Nullable Unit common) {
        if (common == null) {
            return row.requireChoice(UNIT, Mass.Unit.class);
        }
        Mass.Unit own = row.choice(UNIT, Mass.Unit.class);
        if (own != null && own != common) {
            throw row.refusal(UNIT, "differs from the " + Labels.of(common) + " that is stated for every row");
        }
        return common;
    }
}
