package org.heartwood.storage;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements, with {@code $1}, {@code $2} and so on for their arguments. A database that cannot be reached is a
 * refusal with 503. Keep a document in a {@code text} column, or cast it with {@code $1::text::jsonb}.
 */
public interface Sql {
    Uni<RowSet<Row>> run(String statement, Tuple arguments);

    default Uni<Integer> update(String statement, @Nullable Object... arguments) {
        return run(statement, Tuple.from(arguments)).map(RowSet::rowCount);
    }

    default <T> Uni<List<T>> list(String statement, Function<Row, T> reader, @Nullable Object... arguments) {
        return run(statement, Tuple.from(arguments)).map(rows -> {
            List<T> items = new ArrayList<>(rows.size());
            rows.forEach(row -> items.add(reader.apply(row)));
            return items;
        });
    }

    default <T> Uni<Optional<T>> first(String statement, Function<Row, T> reader, @Nullable Object... arguments) {
        return list(statement, reader, arguments).map(items -> items.stream().findFirst());
    }
}
