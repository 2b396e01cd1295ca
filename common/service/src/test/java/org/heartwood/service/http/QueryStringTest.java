package org.heartwood.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.tables.TableOptions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class QueryStringTest {
    private static final List<String> NAMES =
            List.of("share", "share", "years", "years", "on", "flag", "limit", "encoding", "delimiter", "", "a/b~");
    private static final List<String> PIECES = List.of(
            "1",
            "1",
            "0",
            "5",
            "-",
            "+",
            ".",
            ",",
            "e",
            "e99",
            "99999999999",
            "NaN",
            "0x",
            "d",
            " ",
            "\0",
            "\u0661",
            "true",
            "tab",
            "utf-8",
            "2024-02-",
            "29");

    public record Options(
            @Nullable Double share,
            @Nullable List<Integer> years,
            @Nullable LocalDate on,
            @Nullable Boolean flag,
            @Inline PageQuery page,
            @Inline TableOptions table) {}

    @Test
    void anyQueryIsReadAsItIsWrittenOrRefusedByParameter() {
        Random random = new Random(Long.getLong("malformed.seed", 1));
        int numbersRead = 0;
        int refused = 0;
        for (int round = 0; round < 5_000; round++) {
            Map<String, List<String>> query = query(random);
            try {
                Double share = QueryString.bind(query, Options.class).share();
                assertThat(share != null).isEqualTo(query.containsKey("share"));
                if (share != null) {
                    assertThat(share).isFinite();
                    assertThat(query.get("share"))
                            .map(text -> Double.parseDouble(text) + 0.0)
                            .containsExactly(share);
                    numbersRead++;
                }
            } catch (Refusal refusal) {
                assertThat(refusal.faults())
                        .as("%s", query)
                        .isNotEmpty()
                        .allMatch(fault -> query.containsKey(fault.parameter()));
                refused++;
            }
        }
        assertThat(numbersRead).isGreaterThan(20);
        assertThat(refused).isGreaterThan(20);
    }

    private static Map<String, List<String>> query(Random random) {
        Map<String, List<String>> query = new HashMap<>();
        for (int parameters = 1 + random.nextInt(2); parameters > 0; parameters--) {
            StringBuilder value = new StringBuilder();
            for (int pieces = random.nextInt(4); pieces > 0; pieces--) {
                value.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            query.computeIfAbsent(NAMES.get(random.nextInt(NAMES.size())), name -> new ArrayList<>())
                    .add(value.toString());
        }
        return query;
    }
}
