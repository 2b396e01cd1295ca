package org.heartwood.inventory.projection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.Row;

/** The guide's two yield tables. */
public final class YieldTables {
    public static final ReferenceData DATA = ReferenceData.load(YieldTables.class, "yield-tables.csv");

    private static final Column FOREST_TYPE = Column.required("forest type");
    private static final Column AGE = Column.required("age");
    private static final Column WEIGHT = Column.required("merchantable weight");
    private static final Column REFORESTATION = Column.required("reforestation");
    private static final Column AFFORESTATION = Column.required("afforestation");
    private static final Map<ProjectionRequest.ForestType, List<Row>> ROWS = DATA.map(Function.identity()).stream()
            .collect(Collectors.groupingBy(row -> row.requireChoice(FOREST_TYPE, ProjectionRequest.ForestType.class)));

    private YieldTables() {}

    static YieldCurve curve(ProjectionRequest.Origin table, ProjectionRequest.ForestType forestType) {
        Column stock = table == ProjectionRequest.Origin.AFFORESTATION ? AFFORESTATION : REFORESTATION;
        return new YieldCurve(Objects.requireNonNull(ROWS.get(forestType)).stream()
                .map(row -> new YieldCurve.Entry(
                        row.requireNumber(AGE), row.requireNumber(WEIGHT), row.requireNumber(stock)))
                .toList());
    }
}
