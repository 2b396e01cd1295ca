package org.heartwood.hwp.products.pools;

import static org.heartwood.hwp.products.decay.InflowColumn.INFLOW;
import static org.heartwood.hwp.products.decay.InflowColumn.UNIT;
import static org.heartwood.hwp.products.decay.InflowColumn.YEAR;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.products.decay.InflowColumn;
import org.heartwood.hwp.products.decay.Yearly;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.sampling.MonteCarlo;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Table;
import org.heartwood.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/** The model's input as one table: a row for each end use and year, which may also say how its material is discarded. */
public final class PoolFile {
    private static final Column END_USE = Column.optional("end use", "name");
    private static final Column MATERIAL = Column.required("material");
    private static final Column HALF_LIFE = Column.required("half-life years", "half-life");

    private static final Column LANDFILL = Column.optional("landfill", "landfills");
    private static final Column DUMP = Column.optional("dump", "dumps");
    private static final Column RECOVERY = Column.optional("recovery", "recovered");
    private static final Column ENERGY = Column.optional("energy");
    private static final Column BURNED = Column.optional("burned");
    private static final Column COMPOSTED = Column.optional("composted");
    private static final List<Column> FATES = List.of(LANDFILL, DUMP, RECOVERY, ENERGY, BURNED, COMPOSTED);

    private static final Column LOSS = Column.optional("loss when placed in use");
    private static final Column FIXED = Column.optional("landfill fixed fraction");
    private static final Column LANDFILL_HALF_LIFE = Column.optional("landfill half-life years", "landfill half-life");
    private static final Column DUMP_HALF_LIFE = Column.optional("dump half-life years", "dump half-life");
    private static final Column RECOVERED_HALF_LIFE =
            Column.optional("recovered half-life years", "recovered half-life");
    private static final List<Column> PARAMETERS =
            List.of(LOSS, FIXED, LANDFILL_HALF_LIFE, DUMP_HALF_LIFE, RECOVERED_HALF_LIFE);

    private static final List<Column> COLUMNS = Stream.of(
                    List.of(YEAR, INFLOW, UNIT, END_USE, MATERIAL, HALF_LIFE), FATES, PARAMETERS)
            .flatMap(List::stream)
            .toList();

    /** What the query says of a run. */
    public record Settings(
            @Inline PoolOptions options,
            @Inline @Nullable Uncertainties uncertainty,
            @Inline @Nullable MonteCarlo monteCarlo) {
        public Settings {
            new Checks()
                    .rule(
                            monteCarlo == null || uncertainty != null,
                            "samples",
                            "needs an uncertainty, such as inflowPercent")
                    .verify();
        }
    }

    private record Use(Material material, double halfLifeYears, Map<Integer, Yearly> inflows) {}

    private record Disposal(Map<Integer, DiscardFates> fates, Map<Column, Double> parameters) {}

    private final InflowColumn inflows;
    private final Map<String, Use> uses = new TreeMap<>();
    private final Map<Material, Disposal> disposals = new EnumMap<>(Material.class);

    private PoolFile(InflowColumn inflows) {
        this.inflows = inflows;
    }

    public static Pools calculate(Path file, TableOptions tableOptions, Settings settings) {
        try (Table table = Table.open(file, tableOptions, COLUMNS)) {
            PoolFile reader =
                    new PoolFile(new InflowColumn(table, settings.options().unit()));
            requireYears(table);
            table.readAll(reader::read);
            Explanation explanation = new Explanation();
            explanation.include(List.of(), table.assumptions());
            return reader.request(settings).calculate(explanation);
        }
    }

    private void read(Row row) {
        Yearly inflow = inflows.read(row);
        Material material = row.requireChoice(MATERIAL, Material.class);
        double halfLife = Objects.requireNonNullElse(row.number(HALF_LIFE), 0.0);
        String name = Objects.requireNonNullElse(row.text(END_USE), Labels.of(material) + " " + Checks.plain(halfLife));
        // Built for its checks, so that a fault names this row.
        EndUse checked = new EndUse(name, material, halfLife, List.of(inflow), null, null);
        Use use = uses.computeIfAbsent(checked.name(), key -> new Use(material, halfLife, new TreeMap<>()));
        if (use.material() != material || use.halfLifeYears() != halfLife) {
            throw row.refusal(END_USE, Fault.quote(name) + " has another material or half-life in an earlier row");
        }
        if (use.inflows().putIfAbsent(inflow.year(), inflow) != null) {
            throw row.refusal(YEAR, Fault.quote(name) + " has an earlier row for " + inflow.year());
        }
        if (uses.size() > PoolRequest.MAX_END_USES || use.inflows().size() > Years.MAX_COUNT) {
            throw new Refusal(Refusal.Reason.TOO_LARGE, "A run has at most 1,000 end uses and 1,000 years");
        }
        if (material != Material.FUEL) {
            Disposal disposal =
                    disposals.computeIfAbsent(material, key -> new Disposal(new TreeMap<>(), new HashMap<>()));
            readFates(row, inflow.year(), disposal);
            readParameters(row, disposal);
        }
    }

    private static void readFates(Row row, int year, Disposal disposal) {
        if (FATES.stream().allMatch(column -> row.fraction(column) == null)) {
            return;
        }
        DiscardFates fates = new DiscardFates(
                year,
                row.fraction(LANDFILL),
                row.fraction(DUMP),
                row.fraction(RECOVERY),
                row.fraction(ENERGY),
                row.fraction(BURNED),
                row.fraction(COMPOSTED));
        if (!disposal.fates().computeIfAbsent(year, key -> fates).split().equals(fates.split())) {
            throw row.refusal(MATERIAL, "an earlier row gives this material other discard fates in " + year);
        }
    }

    private static void readParameters(Row row, Disposal disposal) {
        for (Column column : PARAMETERS) {
            Double value = column == LOSS || column == FIXED ? row.fraction(column) : row.number(column);
            if (value != null
                    && !disposal.parameters()
                            .computeIfAbsent(column, key -> value)
                            .equals(value)) {
                throw row.refusal(column, "differs from an earlier row of this material");
            }
        }
    }

    private PoolRequest request(Settings settings) {
        if (uses.isEmpty()) {
            throw Refusal.invalid(Fault.of("The file has no inflows under its header"));
        }
        List<EndUse> endUses = uses.entrySet().stream()
                .map(entry -> new EndUse(
                        entry.getKey(),
                        entry.getValue().material(),
                        entry.getValue().halfLifeYears(),
                        List.copyOf(entry.getValue().inflows().values()),
                        null,
                        null))
                .toList();
        PoolOptions options = settings.options();
        return new PoolRequest(
                new PoolOptions(inflows.unit(), options.inflowDecaysInFirstYear(), options.endYear()),
                null,
                endUses,
                discards(Material.WOOD),
                discards(Material.PAPER),
                settings.uncertainty(),
                settings.monteCarlo());
    }

    private @Nullable Discards discards(Material material) {
        Disposal disposal = disposals.get(material);
        if (disposal == null) {
            return null;
        }
        if (disposal.fates().isEmpty()) {
            throw Refusal.invalid(Fault.of("No row says what becomes of discarded " + Labels.of(material)
                            + "; give the shares, in these columns, in a row of its first year")
                    .accepting(FATES.stream().map(Column::name).toList()));
        }
        Map<Column, Double> stated = disposal.parameters();
        try {
            return new Discards(
                    List.copyOf(disposal.fates().values()),
                    stated.get(LOSS),
                    stated.get(FIXED),
                    stated.get(LANDFILL_HALF_LIFE),
                    stated.get(DUMP_HALF_LIFE),
                    stated.get(RECOVERED_HALF_LIFE));
        } catch (Refusal refusal) {
            throw refusal.under("/" + Labels.of(material));
        }
    }

    /** Refuses a heading such as "half-life (months)". */
    private static void requireYears(Table table) {
        for (Column column : List.of(HALF_LIFE, LANDFILL_HALF_LIFE, DUMP_HALF_LIFE, RECOVERED_HALF_LIFE)) {
            String unit = table.unit(column).orElse("years");
            if (!unit.matches("(?i)y|yrs?|years?|a")) {
                throw Refusal.invalid(
                        Fault.inCell(table.headerRow(), column.name(), "must be in years, not " + Fault.quote(unit)));
            }
        }
    }
}
