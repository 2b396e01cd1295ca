package org.heartwood.benchmarks.accounting;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.heartwood.hwp.accounting.studies.Study;
import org.heartwood.hwp.accounting.studies.StudyRequest;
import org.heartwood.json.Json;

/** Times the route's work on one thread, from the request's JSON to the result's. No run reuses another's results. */
public final class Main {
    private static final int RUNS = 51;
    private static final byte[] REQUEST = """
            {"world": "matthews-heaton", "period": {"from": 1990, "to": 2150},
             "cross": ["index", "hwp-approach", "baseline", "assigned-amount"]}""".getBytes(StandardCharsets.UTF_8);

    private Main() {}

    public static void main(String[] arguments) {
        double[] milliseconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Study study = Study.of(Json.read(REQUEST, StudyRequest.class));
            int bytes = Json.write(study).length;
            milliseconds[run] = (System.nanoTime() - start) / 1e6;
            if (run == 0) {
                System.out.printf(
                        Locale.ROOT,
                        "%d combinations for %d countries, %d to %d, giving %,d bytes of JSON (target: 1,000 ms)%n",
                        study.results().size(),
                        study.countries().size(),
                        study.baseYear(),
                        study.endYear(),
                        bytes);
            }
        }
        Arrays.sort(milliseconds, 1, RUNS);
        System.out.printf(
                Locale.ROOT,
                "first run in a new JVM: %.0f ms%nnext %d runs: median %.1f ms, slowest %.1f ms%n",
                milliseconds[0],
                RUNS - 1,
                milliseconds[RUNS / 2],
                milliseconds[RUNS - 1]);
    }
}
