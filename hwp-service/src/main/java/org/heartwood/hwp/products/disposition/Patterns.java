package org.heartwood.hwp.products.disposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heartwood.hwp.residuals.RoundwoodCategory;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;

/** The published shares of a harvest's carbon, for each region and kind of roundwood. */
public final class Patterns {
    public static final ReferenceData DATA = ReferenceData.load(Patterns.class, "us-roundwood-disposition.csv");

    static final String PUBLICATION = "Smith et al. 2006 (GTR NE-343)";
    static final int LAST_AGE = 100;

    private static final Column REGIONS = Column.required("regions");
    private static final Column ROUNDWOOD = Column.required("roundwood");
    private static final Column FATE = Column.required("fate");
    private static final List<Column> AGES = IntStream.rangeClosed(0, LAST_AGE)
            .mapToObj(age -> Column.required("year " + age))
            .toList();
    private static final Map<Key, Pattern> PATTERNS = load();

    private record Key(Region region, RoundwoodCategory category) {}

    private enum Tabled {
        IN_USE,
        LANDFILL,
        ENERGY
    }

    /** The shares in the year of harvest and in each of the 100 after it. */
    record Pattern(Region region, RoundwoodCategory category, List<Fates> byAge) {
        Fates at(int age) {
            return byAge.get(age);
        }
    }

    private Patterns() {}

    static Optional<Pattern> find(Region region, RoundwoodCategory category) {
        return Optional.ofNullable(PATTERNS.get(new Key(region, category)));
    }

    /** Each pattern is three rows running, in the order of {@link Tabled}. */
    private static Map<Key, Pattern> load() {
        Map<Key, Pattern> patterns = new HashMap<>();
        List<Row> rows = DATA.map(row -> row);
        for (int i = 0; i < rows.size(); i += Tabled.values().length) {
            List<Fates> byAge = new ArrayList<>();
            for (Column age : AGES) {
                double inUse = share(rows.get(i), Tabled.IN_USE, age);
                double landfill = share(rows.get(i + 1), Tabled.LANDFILL, age);
                double energy = share(rows.get(i + 2), Tabled.ENERGY, age);
                byAge.add(new Fates(inUse, landfill, energy, 1 - inUse - landfill - energy));
            }
            for (Region region : listed(rows.get(i), REGIONS, Region.class)) {
                for (RoundwoodCategory category : listed(rows.get(i), ROUNDWOOD, RoundwoodCategory.class)) {
                    patterns.put(new Key(region, category), new Pattern(region, category, List.copyOf(byAge)));
                }
            }
        }
        return Map.copyOf(patterns);
    }

    private static double share(Row row, Tabled fate, Column age) {
        if (row.requireChoice(FATE, Tabled.class) != fate) {
            throw new IllegalStateException("Line " + row.rowNumber() + " of the disposition table is out of order");
        }
        return row.requireNumber(age);
    }

    private static <E extends Enum<E>> List<E> listed(Row row, Column column, Class<E> type) {
        return Arrays.stream(row.requireText(column).split(" ", -1))
                .map(label -> Spelling.find(type, label).orElseThrow())
                .toList();
    }
}
