package org.heartwood.benchmarks.trees;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.launcher.Service;
import org.heartwood.tables.TableFormat;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;

/** Posts tree lists to a real inventory-service with its usual 256 MB heap, and times each until its whole reply is in. */
public final class Main {
    private static final int RUNS = 3;
    private static final Pattern ROWS_READ = Pattern.compile("\"read\":(\\d+)");

    private record Case(TableFormat format, int trees, int plots, boolean shuffled) {}

    private static final List<Case> CASES = List.of(
            new Case(TableFormat.CSV, 1_000_000, 25_000, false),
            new Case(TableFormat.CSV, 250_000, 6_250, false),
            new Case(TableFormat.CSV, 500_000, 12_500, false),
            new Case(TableFormat.CSV, 2_000_000, 50_000, false),
            new Case(TableFormat.CSV, 1_000_000, 100_000, true),
            new Case(TableFormat.XLSX, 1_000_000, 25_000, false));

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        System.setProperty("heartwood.test.jvm", "FULL_SPEED");
        Http http = Suite.with(Service.INVENTORY)
                .http(Service.INVENTORY)
                .header("Content-Type", "application/octet-stream");
        Path file = Files.createTempFile("heartwood-trees-", "");
        System.out.println("format      trees    plots  order     first (s)  median (s)  us per tree");
        try {
            for (Case test : chosen(arguments)) {
                TreeFile.write(file, test.format(), test.trees(), test.plots(), test.shuffled());
                double[] seconds = new double[RUNS];
                for (int run = 0; run < RUNS; run++) {
                    seconds[run] = time(http, file, test.trees());
                }
                double median = Arrays.stream(seconds).sorted().toArray()[RUNS / 2];
                System.out.printf(
                        Locale.ROOT,
                        "%-6s %,10d %,8d  %-8s %10.2f %11.2f %12.2f%n",
                        test.format(),
                        test.trees(),
                        test.plots(),
                        test.shuffled() ? "shuffled" : "by plot",
                        seconds[0],
                        median,
                        median * 1e6 / test.trees());
            }
        } finally {
            Files.delete(file);
        }
        System.exit(0);
    }

    /** All the cases, or those of the format that the argument names. */
    private static List<Case> chosen(String[] arguments) {
        return CASES.stream()
                .filter(test -> arguments.length == 0
                        || test.format() == TableFormat.valueOf(arguments[0].toUpperCase(Locale.ROOT)))
                .toList();
    }

    private static double time(Http http, Path file, int trees) throws IOException {
        long start = System.nanoTime();
        Reply reply = http.send("POST", "/v1/inventory/cruises", BodyPublishers.ofFile(file));
        double seconds = (System.nanoTime() - start) / 1e9;
        Matcher read = ROWS_READ.matcher(reply.expect(200).text());
        if (!read.find() || Integer.parseInt(read.group(1)) != trees) {
            throw new IllegalStateException("The service did not read " + trees + " rows");
        }
        return seconds;
    }
}
