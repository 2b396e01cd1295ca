package org.heartwood.service;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Starts some pieces of work at once. */
public final class SideBySide {
    private SideBySide() {}

    /** The results in the order of their indexes, or the first failure. */
    public static <T> Uni<List<T>> each(int count, IntFunction<Uni<T>> work) {
        return count == 0
                ? Uni.createFrom().item(List.of())
                : Uni.join()
                        .all(IntStream.range(0, count).mapToObj(work).toList())
                        .andFailFast();
    }
}
