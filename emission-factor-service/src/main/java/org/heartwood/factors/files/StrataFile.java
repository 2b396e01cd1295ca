package org.heartwood.factors.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.explain.Explanation;
import org.heartwood.factors.clearing.Biomass;
import org.heartwood.factors.clearing.Forest;
import org.heartwood.factors.clearing.Stratum;
import org.heartwood.factors.defaults.Climate;
import org.heartwood.factors.defaults.EcologicalZone;
import org.heartwood.factors.defaults.Site;
import org.heartwood.factors.lookup.NamedStratum;
import org.heartwood.factors.stated.Ratio;
import org.heartwood.factors.stated.Stock;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.heartwood.tables.Table;
import org.jspecify.annotations.Nullable;

/** A table with one stratum in each row. */
public final class StrataFile {
    private static final int MOST_ROWS = 10_000;

    private static final Column ID = Column.required("stratum", "stratum id", "id");
    private static final Column NAME = Column.optional("name", "description");
    private static final Column UNIT = Column.optional("unit", "units");
    private static final Column ZONE = Column.optional("ecological zone");
    private static final Column CONTINENT = Column.optional("continent");
    private static final Column CONDITION = Column.optional("condition");
    private static final Column TREE_GROUP = Column.optional("tree group");
    private static final Column SOIL_TYPE = Column.optional("soil type");
    private static final Column CLIMATE = Column.optional("climate");
    private static final Column EDITION = Column.optional("ipcc edition");
    private static final AmountColumns ABOVE = AmountColumns.of(Column.optional("above ground", "agb"));
    private static final AmountColumns BELOW = AmountColumns.of(Column.optional("below ground", "bgb", "roots"));
    private static final AmountColumns DEADWOOD = AmountColumns.of(Column.optional("deadwood", "dw"));
    private static final AmountColumns LITTER = AmountColumns.of(Column.optional("litter", "li"));
    private static final AmountColumns NON_TREE = AmountColumns.of(Column.optional("non-tree", "veg"));
    private static final AmountColumns SOIL = AmountColumns.of(Column.optional("soil", "soc"));
    private static final AmountColumns ROOT_SHOOT = AmountColumns.of(Column.optional("root shoot ratio", "rs"));
    private static final AmountColumns FRACTION = AmountColumns.of(Column.optional("carbon fraction"));
    private static final List<AmountColumns> POOLS = List.of(ABOVE, BELOW, DEADWOOD, LITTER, NON_TREE, SOIL);

    private static final List<Column> COLUMNS = Stream.of(
                    List.of(ID, NAME, UNIT, AmountColumns.CONFIDENCE),
                    POOLS.stream().flatMap(pool -> pool.all().stream()).toList(),
                    ROOT_SHOOT.all(),
                    FRACTION.all(),
                    List.of(ZONE, CONTINENT, CONDITION, TREE_GROUP, SOIL_TYPE, CLIMATE, EDITION))
            .flatMap(List::stream)
            .toList();

    private final Map<AmountColumns, Stock.Unit> headingUnits = new HashMap<>();
    private final Map<String, Long> rowOfId = new HashMap<>();
    private final List<NamedStratum> strata = new ArrayList<>();
    private final Stock.@Nullable Unit unit;

    private StrataFile(Stock.@Nullable Unit unit) {
        this.unit = unit;
    }

    /** The {@code unit} is for pools whose heading and row give none. One bad row refuses the whole file. */
    public static List<NamedStratum> read(Path file, FileOptions options, Stock.@Nullable Unit unit, Explanation why) {
        StrataFile reader = new StrataFile(unit);
        try (Table table = options.open(file, COLUMNS, why)) {
            reader.readUnits(table);
            table.readAll(reader::add);
            why.include(List.of(), table.assumptions());
        }
        if (reader.strata.isEmpty()) {
            throw Refusal.invalid(Fault.of("The file has a header, but no strata"));
        }
        return reader.strata;
    }

    private void readUnits(Table table) {
        for (AmountColumns pool : POOLS) {
            pool.unit(table)
                    .ifPresent(written -> headingUnits.put(
                            pool,
                            unitOf(written)
                                    .orElseThrow(() -> Refusal.invalid(Fault.inCell(
                                                    table.headerRow(),
                                                    table.heading(pool.value()).orElse(null),
                                                    Fault.quote(written)
                                                            + " is not a unit that says whether this is carbon or dry matter")
                                            .accepting(Labels.all(Stock.Unit.class))))));
        }
        for (AmountColumns ratio : List.of(ROOT_SHOOT, FRACTION)) {
            if (ratio.unit(table).isPresent()) {
                throw AmountColumns.headingFault(table, ratio.value(), "must be a plain ratio, without a unit");
            }
        }
    }

    /** Also reads the spelling of papers, such as "Mg C ha-1". */
    private static Optional<Stock.Unit> unitOf(String written) {
        return Spelling.find(
                Stock.Unit.class, Spelling.key(written.replaceFirst("^Mg", "t")).replaceFirst("ha1$", "ha"));
    }

    private void add(Row row) {
        if (rowOfId.size() == MOST_ROWS) {
            throw new Refusal(Refusal.Reason.TOO_LARGE, "A file may hold " + MOST_ROWS + " strata");
        }
        String id = row.requireText(ID);
        Long earlier = rowOfId.putIfAbsent(id, row.rowNumber());
        if (earlier != null) {
            throw row.refusal(ID, Fault.quote(id) + " is in row " + earlier + " too");
        }
        Stratum stratum = new Stratum(
                row.text(NAME),
                new Biomass(
                        stock(row, ABOVE),
                        stock(row, BELOW),
                        stock(row, DEADWOOD),
                        stock(row, LITTER),
                        stock(row, NON_TREE)),
                ROOT_SHOOT.read(row, Ratio::new),
                stock(row, SOIL),
                FRACTION.read(row, Ratio::new),
                new Site(
                        row.choice(ZONE, EcologicalZone.class),
                        row.choice(CONTINENT, Site.Continent.class),
                        row.choice(CONDITION, Site.Condition.class),
                        row.choice(TREE_GROUP, Site.TreeGroup.class),
                        row.choice(SOIL_TYPE, Site.SoilType.class),
                        row.choice(CLIMATE, Climate.class),
                        row.integer(EDITION)));
        Forest.check(stratum);
        strata.add(new NamedStratum(id, stratum));
    }

    private @Nullable Stock stock(Row row, AmountColumns pool) {
        Stock.Unit ofRow = row.choice(UNIT, Stock.Unit.class);
        Stock.Unit known = headingUnits.getOrDefault(pool, ofRow != null ? ofRow : unit);
        return pool.read(row, (value, spread) -> {
            // Soil is always carbon, so its heading may differ from a row of dry matter.
            if (ofRow != null && ofRow != known && !pool.equals(SOIL)) {
                throw Refusal.invalid(Fault.of("has one unit in its heading and another in the unit column"));
            }
            if (known == null) {
                throw Refusal.invalid(Fault.of("has no unit; put tC/ha or tDM/ha in brackets in its heading, in a"
                        + " unit column, or in the unit parameter"));
            }
            return new Stock(value, known, spread);
        });
    }
}
