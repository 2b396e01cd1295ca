package org.heartwood.hwp.tickets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.heartwood.input.Labels;
import org.heartwood.timber.RoundwoodProduct;

/**
 * A seeded stream of tickets that are corrected, moved, voided, repeated, respelled and shuffled, and a simple model of
 * the totals that it should end in. The model uses none of the ledger's code.
 */
final class TicketHistory {
    private static final int STANDS = 7;

    /** Milligrams of carbon in a green kilogram: 0.9 for bark, times the dry factor, times 0.5. */
    private static final Map<RoundwoodProduct, Long> CARBON_PER_KILOGRAM = Map.of(
            RoundwoodProduct.PINE_PULPWOOD, 208_350L,
            RoundwoodProduct.PINE_SAWTIMBER, 208_350L,
            RoundwoodProduct.HARDWOOD_SAWTIMBER, 238_050L);

    private static final List<RoundwoodProduct> PRODUCTS =
            CARBON_PER_KILOGRAM.keySet().stream().sorted().toList();

    private final String name;
    private final Random random;
    private final List<String> records = new ArrayList<>();
    private final Map<Cell, Sum> expected = new HashMap<>();

    record Cell(String stand, int year, RoundwoodProduct product) {}

    record Sum(long tickets, long greenMilligrams, long carbonMilligrams) {
        Sum plus(Sum other) {
            return new Sum(
                    tickets + other.tickets,
                    greenMilligrams + other.greenMilligrams,
                    carbonMilligrams + other.carbonMilligrams);
        }
    }

    /** Histories of different names have no mill or stand in common. */
    TicketHistory(String name, long seed, int loads) {
        this.name = name;
        random = new Random(seed);
        for (int number = 0; number < loads; number++) {
            addLoad(number % 3, number / 3);
        }
        Collections.shuffle(records, random);
    }

    List<String> stands() {
        return IntStream.range(0, STANDS).mapToObj(index -> name + "-" + index).toList();
    }

    /** The records, cut into so many runs. */
    List<List<String>> parts(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> records.subList(i * records.size() / count, (i + 1) * records.size() / count))
                .toList();
    }

    /** JSON with single quotes. */
    List<String> records() {
        return records;
    }

    Map<Cell, Sum> expected() {
        return expected;
    }

    private void addLoad(int mill, int number) {
        int revisions = 1 + random.nextInt(4);
        for (int revision = 1; revision <= revisions; revision++) {
            Cell cell = new Cell(
                    stands().get(random.nextInt(STANDS)), 2024 + random.nextInt(3), PRODUCTS.get(random.nextInt(3)));
            long kilograms = 15_000 + random.nextInt(15_000);
            boolean isVoid = random.nextInt(6) == 0;
            String content = isVoid ? "'void': true" : content(cell, kilograms);
            for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
                records.add("{" + identity(mill, number) + ", 'revision': " + revision + ", " + content + "}");
            }
            if (revision == revisions && !isVoid) {
                long carbon = kilograms * CARBON_PER_KILOGRAM.getOrDefault(cell.product(), 0L);
                expected.merge(cell, new Sum(1, kilograms * 1_000_000, carbon), Sum::plus);
            }
        }
    }

    private String content(Cell cell, long kilograms) {
        String amount = random.nextBoolean()
                ? "'quantity': " + weight(kilograms)
                : "'gross': " + weight(kilograms + 12_000) + ", 'tare': " + weight(12_000);
        return "'stand': '" + cell.stand() + "', 'date': '" + LocalDate.ofYearDay(cell.year(), 1 + random.nextInt(365))
                + "', 'product': '" + Labels.of(cell.product()) + "', " + amount;
    }

    private String identity(int mill, int number) {
        String spelled = name + " ".repeat(random.nextInt(3)) + "Mill " + mill;
        return "'mill': '" + (random.nextBoolean() ? spelled : spelled.toUpperCase(Locale.ROOT)) + "', 'ticket': '"
                + " ".repeat(random.nextInt(2)) + "0".repeat(random.nextInt(4)) + number + "'";
    }

    private static String weight(long kilograms) {
        return "{'value': " + kilograms + ", 'unit': 'kg'}";
    }
}
