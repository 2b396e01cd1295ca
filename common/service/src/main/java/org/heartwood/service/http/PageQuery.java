package org.heartwood.service.http;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** Which page of a list is wanted. Fetch {@link #fetchSize} rows past {@link #after}, and hand them to {@link #page}. */
public record PageQuery(@Nullable String cursor, @Nullable Integer limit) {
    private static final int DEFAULT_LIMIT = 50;

    public PageQuery {
        new Checks().between("limit", limit, 1, 500).verify();
    }

    /** The key of the last item of the page before, if there was one. */
    public <K> Optional<K> after(Function<String, K> parseKey) {
        if (cursor == null) {
            return Optional.empty();
        }
        try {
            String key = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
            new Checks().text("cursor", key, 1_000).verify();
            return Optional.of(parseKey.apply(key));
        } catch (RuntimeException e) {
            throw Refusal.invalid(Fault.inParameter("cursor", "is not the nextCursor of a page of this list"));
        }
    }

    /** One more than a page holds, which shows whether another page follows. */
    public int fetchSize() {
        return (limit == null ? DEFAULT_LIMIT : limit) + 1;
    }

    public <T> Page<T> page(List<T> fetched, Function<T, String> key) {
        if (fetched.size() < fetchSize()) {
            return new Page<>(fetched, null);
        }
        List<T> items = fetched.subList(0, fetchSize() - 1);
        byte[] last = key.apply(items.get(items.size() - 1)).getBytes(StandardCharsets.UTF_8);
        return new Page<>(items, Base64.getUrlEncoder().withoutPadding().encodeToString(last));
    }
}
