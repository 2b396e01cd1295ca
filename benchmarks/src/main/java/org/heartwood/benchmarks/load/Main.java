package org.heartwood.benchmarks.load;

import io.vertx.core.Vertx;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Suite;

/** {@code benchmarks/run load [SECONDS [SOAK_MINUTES]]}: each row runs for SECONDS. The long run warms the suite. */
public final class Main {
    private static final int MANY = 64;
    private static final int TOO_MANY = 2000;
    private static final int STANDS = 50;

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
        Duration time = Duration.ofSeconds(arguments.length > 0 ? Long.parseLong(arguments[0]) : 15);
        Duration soak = Duration.ofMinutes(arguments.length > 1 ? Long.parseLong(arguments[1]) : 10);
        new Main(time).run(soak);
        System.exit(0);
    }

    private void run(Duration soak) throws Exception {
        catalogue.growTo(STANDS);
        System.out.println("| Requests | Clients | Served/s | Of the floor | Median ms | 99% ms | Errors by status |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        double floorOfOne;
        double floorOfFour;
        try (FloorServers floor = new FloorServers(suite)) {
            Clients.run(vertx, floor.url(4), catalogue::cleared, MANY, time.multipliedBy(8));
            floorOfOne = measure("floor, one round trip", floor.url(1), catalogue::managed, 0);
            floorOfFour = measure("floor, four round trips", floor.url(4), catalogue::cleared, 0);
        }
        row("both kinds, just started", footprints, catalogue::either, MANY, time.multipliedBy(2), 0);
        String heapBefore = heaps();
        row("both kinds, for " + soak.toMinutes() + " minutes", footprints, catalogue::either, MANY, soak, 0);
        String heapAfterSoak = heaps();

        catalogue.dropFootprints();
        measure("footprint, one service", footprints, catalogue::managed, floorOfOne);
        measure("footprint, four services", footprints, catalogue::cleared, floorOfFour);
        String before = catalogue.describe();

        catalogue.growTenfold();
        String after = catalogue.describe();
        measure("one service, ten times the data", footprints, catalogue::managed, floorOfOne);
        measure("four services, ten times the data", footprints, catalogue::cleared, floorOfFour);
        row("both kinds, past capacity", footprints, catalogue::either, TOO_MANY, time.multipliedBy(2), 0);

        System.out.printf("%nFirst with %s; then with %s.%n", before, after);
        System.out.printf(
                "Heap in use after a full collection, of 256 MB:%n  before the long run: %s%n  after it: %s%n"
                        + "  after the overload: %s%n",
                heapBefore, heapAfterSoak, heaps());
    }

    private double measure(String name, URI url, Supplier<String> bodies, double floor) {
        double perSecond = row(name, url, bodies, MANY, time, floor);
        row(name, url, bodies, 1, time.dividedBy(2), 0);
        return perSecond;
    }

    private double row(String name, URI url, Supplier<String> bodies, int clients, Duration length, double floor) {
        Clients.Result result = Clients.run(vertx, url, bodies, clients, length);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0f | %s | %.1f | %.0f | %s |%n",
                name,
                clients,
                result.perSecond(),
                floor == 0 ? "" : Math.round(100 * result.perSecond() / floor) + "%",
                result.medianMillis(),
                result.p99Millis(),
                result.errorsByStatus().isEmpty() ? "none" : result.errorsByStatus());
        return result.perSecond();
    }

    private String heaps() {
        return Stream.of(Service.values())
                .map(service -> service.label() + " " + Heap.liveMegabytes(suite.instance(service)) + " MB")
                .collect(Collectors.joining(", "));
    }
}
