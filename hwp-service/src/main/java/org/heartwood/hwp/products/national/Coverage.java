package org.heartwood.hwp.products.national;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.products.decay.FirstOrder;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.hwp.products.national.Statistics.Counted;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/** Which years and items the statistics cover. A gap is refused where it would mislead, and otherwise named. */
final class Coverage {
    private static final int USUAL_START = 1990;

    private final Statistics statistics;
    private final Years years;
    private final Explanation explanation;

    /** Settles the years from those in which any of the {@code products} has figures. */
    Coverage(Statistics statistics, List<Item> products, NationalOptions options, Explanation explanation) {
        this.statistics = statistics;
        this.explanation = explanation;
        IntSummaryStatistics given = statistics
                .years()
                .filter(year -> products.stream().anyMatch(item -> statistics.has(item, year)))
                .summaryStatistics();
        if (given.getCount() == 0) {
            throw Refusal.invalid(Fault.of("The file has no figures of this country for "
                    + String.join(", ", products.stream().map(Item::title).toList()) + " or their parts"));
        }
        boolean usual = given.getMin() <= USUAL_START && given.getMax() >= USUAL_START + FirstOrder.OPENING_YEARS - 1;
        int first = explanation.orDefault(
                "startYear",
                options.startYear(),
                usual ? USUAL_START : given.getMin(),
                usual ? "The first year of national inventories" : "The file's first year");
        int last = explanation.orDefault("endYear", options.endYear(), given.getMax(), "The file's last year");
        requireWithin("startYear", first, given.getMin(), given.getMax());
        requireWithin("endYear", last, first, given.getMax());
        years = new Years(first, last);
    }

    Years years() {
        return years;
    }

    /** Refuses unless the item, or a part of it, has figures in every year. */
    void require(Item item, String remedy) {
        String gaps = years.where(year -> !statistics.has(item, year));
        if (!gaps.isEmpty()) {
            throw Refusal.invalid(Fault.of(
                    "The file has no figures for " + item.title() + " or its parts in " + gaps + "; " + remedy));
        }
    }

    /** The items that stand for {@code whole} in any year, in order of code. Lists what was taken as zero. */
    List<Item> use(Item whole) {
        List<Item> items = IntStream.rangeClosed(years.first(), years.last())
                .boxed()
                .flatMap(year -> statistics.counted(whole, year).stream())
                .map(Counted::item)
                .distinct()
                .sorted(Comparator.comparingInt(Item::code))
                .toList();
        List<String> counted = new ArrayList<>();
        for (Item item : items) {
            counted.add(item.code() + " in " + where(whole, part -> part.item().equals(item)));
            String empty = where(whole, part -> part.item().equals(item) && !part.complete());
            if (!empty.isEmpty()) {
                explanation.assume(item.title() + " empty cells", "0", "Production or trade is not given for " + empty);
            }
        }
        explanation.assume(
                whole.title(),
                items.isEmpty() ? "0" : String.join("; ", counted),
                items.isEmpty()
                        ? "The file has no figures for it"
                        : "The items that were counted. A total is never added to its parts, and a part with no figures is 0");
        return items;
    }

    /** The years in which one of the items that stand for {@code whole} passes the test. */
    String where(Item whole, Predicate<Counted> test) {
        return years.where(year -> statistics.counted(whole, year).stream().anyMatch(test));
    }

    private static void requireWithin(String parameter, int year, int min, int max) {
        if (year < min || year > max) {
            throw Refusal.invalid(
                    Fault.inParameter(parameter, "must be from " + min + " to " + max + " for this file"));
        }
    }
}
