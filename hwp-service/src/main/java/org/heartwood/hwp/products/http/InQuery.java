package org.heartwood.hwp.products.http;

import java.util.Set;
import java.util.function.Supplier;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/** For a calculation whose options came in the query: a fault that it finds in one names the parameter. */
final class InQuery {
    /** The options that can prove wrong only once the data is known. */
    private static final Set<String> OPTIONS = Set.of("endYear", "opening", "substituteRegion", "samples");

    private InQuery() {}

    static <T> T run(Supplier<T> calculation) {
        try {
            return calculation.get();
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.reason(),
                    refusal.faults().stream().map(InQuery::move).toList());
        }
    }

    private static Fault move(Fault fault) {
        String pointer = fault.pointer();
        if (pointer == null) {
            return fault;
        }
        String name = pointer.substring(pointer.lastIndexOf('/') + 1);
        return OPTIONS.contains(name)
                ? new Fault(fault.detail(), null, name, null, null, fault.accepted())
                : new Fault(
                        pointer.isEmpty() ? fault.detail() : pointer.substring(1) + ": " + fault.detail(),
                        null,
                        null,
                        null,
                        null,
                        fault.accepted());
    }
}
