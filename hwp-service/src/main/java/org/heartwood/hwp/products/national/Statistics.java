package org.heartwood.hwp.products.national;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One country's figures by item and year. It hands them out so that nothing is counted twice. */
final class Statistics {
    enum Element {
        PRODUCTION,
        IMPORTS,
        EXPORTS
    }

    /** A figure, and the row of the file that gave it. */
    record Figure(double value, long row) {}

    /** An item that is counted in some year. It is {@code complete} if all three of its figures were given. */
    record Counted(Item item, Flows flows, boolean complete) {}

    private record Key(int code, int year) {}

    private final Map<Key, Map<Element, Figure>> figures = new HashMap<>();

    /** Returns the figure that was there already, if any. */
    @Nullable
    Figure add(Item item, int year, Element element, Figure figure) {
        return figures.computeIfAbsent(new Key(item.code(), year), key -> new EnumMap<>(Element.class))
                .putIfAbsent(element, figure);
    }

    IntStream years() {
        return figures.keySet().stream().mapToInt(Key::year).distinct();
    }

    /**
     * The item itself or its parts, and never both. The parts stand for it where it has no figures, where they add up
     * to more, or where they add up to it and have factors of their own.
     */
    List<Counted> counted(Item item, int year) {
        List<Counted> parts = new ArrayList<>();
        item.parts().forEach(part -> parts.addAll(counted(part, year)));
        Map<Element, Figure> own = figures.get(new Key(item.code(), year));
        if (own == null) {
            return parts;
        }
        Flows ofParts = sum(parts);
        // A total can lack one of its figures, such as the trade of an early year, that its parts do give.
        Flows whole = new Flows(
                value(own.get(Element.PRODUCTION), ofParts.production()),
                value(own.get(Element.IMPORTS), ofParts.imports()),
                value(own.get(Element.EXPORTS), ofParts.exports()));
        boolean byParts =
                !parts.isEmpty() && ofParts.covers(whole) && (item.hasFinerFactors() || !whole.covers(ofParts));
        return byParts ? parts : List.of(new Counted(item, whole, own.size() == Element.values().length));
    }

    Flows total(Item item, int year) {
        return sum(counted(item, year));
    }

    /** The same in tonnes of carbon. */
    Flows carbon(Item item, int year) {
        return counted(item, year).stream()
                .map(counted -> counted.flows().times(counted.item().tonnesOfCarbon()))
                .reduce(Flows.NONE, Flows::plus);
    }

    boolean has(Item item, int year) {
        return !counted(item, year).isEmpty();
    }

    private static Flows sum(List<Counted> items) {
        return items.stream().map(Counted::flows).reduce(Flows.NONE, Flows::plus);
    }

    private static double value(@Nullable Figure figure, double otherwise) {
        return figure == null ? otherwise : figure.value();
    }
}
