package org.heartwood.gateway.footprint.kafka;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** The items of one query. Materials that have the same question share one item. */
final class Questions<I> {
    private static final Pattern ITEM = Pattern.compile("/items/(\\d{1,4})(.*)");

    private final Map<I, Integer> indexes = new LinkedHashMap<>();
    private final List<String> askers = new ArrayList<>();

    /** The {@code asker} is the pointer in the caller's request at which a fault in this item is reported. */
    void add(@Nullable I item, String asker) {
        if (item != null && indexes.putIfAbsent(item, indexes.size()) == null) {
            askers.add(asker);
        }
    }

    List<I> items() {
        return List.copyOf(indexes.keySet());
    }

    <A> @Nullable A answerTo(@Nullable I item, List<A> answers) {
        Integer index = indexes.get(item);
        return index == null ? null : answers.get(index);
    }

    /** A service's refusal, pointing into the caller's request rather than into the query. */
    Refusal inRequest(Refusal refusal) {
        return new Refusal(
                refusal.reason(), refusal.faults().stream().map(this::inRequest).toList());
    }

    private Fault inRequest(Fault fault) {
        Matcher item = ITEM.matcher(String.valueOf(fault.pointer()));
        if (!item.matches()) {
            return fault;
        }
        String pointer = askers.get(Integer.parseInt(item.group(1))) + item.group(2);
        return new Fault(fault.detail(), pointer, null, null, null, fault.accepted());
    }
}
