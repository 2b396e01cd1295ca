package org.heartwood.benchmarks.load;

import io.vertx.core.Vertx;
import java.net.URI;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Suite;

/** {@code benchmarks/run load [SECONDS [SOAK_MINUTES]]}: each round of a row runs for SECONDS. The long run warms the suite. */
public final class Main {
    private static final int MANY = 64;
    private static final int TOO_MANY = 2000;
    private static final int STANDS = 50;
    private static final int ROUNDS = 3;

    private final Suite suite = Suite.with(Service.values());
    private final Vertx vertx = Vertx.vertx();
    private final Catalogue catalogue = new Catalogue(suite);
    private final URI footprints = suite.http(Service.GATEWAY).base().resolve("/v1/footprints");
    private final Duration time;

    private Main(Duration time) {
        this.time = time;
    }

    public static void main(String[] arguments) throws Exception {
        System.setProperty("heartwood.test.jvm", Jvm.FULL_SPEED.name());
        Duration time = Duration.ofSeconds(arguments.length > 0 ? Long.parseLong(arguments[0]) : 10);
        Duration soak = Duration.ofMinutes(arguments.length > 1 ? Long.parseLong(arguments[1]) : 10);
        new Main(time).run(soak);
        System.exit(0);
    }

    private void run(Duration soak) throws Exception {
        catalogue.growTo(STANDS);
        System.out.println("| Requests | Clients | Served/s | Of the floor | Median ms | 99% ms | Errors by status |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        try (FloorServers floor = new FloorServers(suite)) {
            Clients.run(vertx, floor.url(4), catalogue::cleared, MANY, soak.dividedBy(2));
            run(floor, soak);
        }
    }

    private void run(FloorServers floor, Duration soak) {
        row("both kinds, just started", footprints, catalogue::either, MANY, time.multipliedBy(3));
        String heapBefore = heaps();
        row("both kinds, for " + soak.toMinutes() + " minutes", footprints, catalogue::either, MANY, soak);
        String heapAfterSoak = heaps();

        // A lone client takes other paths than a crowd, which have to be compiled too.
        Clients.run(vertx, floor.url(4), catalogue::cleared, 1, soak.dividedBy(5));
        Clients.run(vertx, footprints, catalogue::cleared, 1, soak.dividedBy(3));
        catalogue.dropFootprints();
        compare("one service", floor.url(1), catalogue::managed);
        compare("four services", floor.url(4), catalogue::cleared);
        String before = catalogue.describe();

        catalogue.growTenfold();
        String after = catalogue.describe();
        compare("one service, ten times the data", floor.url(1), catalogue::managed);
        compare("four services, ten times the data", floor.url(4), catalogue::cleared);
        row("both kinds, past capacity", footprints, catalogue::either, TOO_MANY, time.multipliedBy(3));

        System.out.printf("%nFirst with %s; then with %s.%n", before, after);
        System.out.printf(
                "Heap in use after a full collection, of 256 MB:%n  before the long run: %s%n  after it: %s%n"
                        + "  after the overload: %s%n",
                heapBefore, heapAfterSoak, heaps());
    }

    private void compare(String name, URI floor, Supplier<String> bodies) {
        compare(name, floor, bodies, MANY, time);
        compare(name, floor, bodies, 1, time.dividedBy(3));
    }

    /** The floor and the suite take turns, so that a machine whose speed drifts slows both alike. */
    private void compare(String name, URI floor, Supplier<String> bodies, int clients, Duration length) {
        List<Round> rounds = Stream.generate(() -> new Round(
                        Clients.run(vertx, floor, bodies, clients, length),
                        Clients.run(vertx, footprints, bodies, clients, length)))
                .limit(ROUNDS)
                .toList();
        Round median = rounds.stream()
                .sorted(Comparator.comparingDouble(Round::share))
                .toList()
                .get(ROUNDS / 2);
        String shares = rounds.stream().map(Round::percent).collect(Collectors.joining(", "));
        print(
                "floor of " + name,
                clients,
                median.floor().withErrorsOf(rounds.stream().map(Round::floor)),
                "");
        print(
                name,
                clients,
                median.suite().withErrorsOf(rounds.stream().map(Round::suite)),
                median.percent() + " (" + shares + ")");
    }

    private record Round(Clients.Result floor, Clients.Result suite) {
        double share() {
            return suite.perSecond() / floor.perSecond();
        }

        String percent() {
            return Math.round(100 * share()) + "%";
        }
    }

    private void row(String name, URI url, Supplier<String> bodies, int clients, Duration length) {
        print(name, clients, Clients.run(vertx, url, bodies, clients, length), "");
    }

    private static void print(String name, int clients, Clients.Result result, String ofTheFloor) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0f | %s | %.1f | %.0f | %s |%n",
                name,
                clients,
                result.perSecond(),
                ofTheFloor,
                result.medianMillis(),
                result.p99Millis(),
                result.errorsByStatus().isEmpty() ? "none" : result.errorsByStatus());
    }

    private String heaps() {
        return Stream.of(Service.values())
                .map(service -> service.label() + " " + Heap.liveMegabytes(suite.instance(service)) + " MB")
                .collect(Collectors.joining(", "));
    }
}
