package org.heartwood.benchmarks.tickets;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Suite;

/**
 * {@code benchmarks/run tickets [--pause] [STORED...]}. The clock runs from the first send to the last commit. The
 * producer, Kafka, PostgreSQL and the service, in a heap of 256 MB, all share the machine.
 */
public final class Main {
    private static final int WARM_UP = 600_000;
    private static final int ROUNDS = 3;
    private static final int RECORDS_PER_ROUND = 200_000;
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Suite suite = Suite.with(Service.HWP);
    private final Http http = suite.http(Service.HWP);
    private final Producer<String, byte[]> producer =
            Mills.producer(suite.kafka().address());
    private final Admin admin = suite.kafka().admin();
    private long sent;

    private Main() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        List<String> sizes = new ArrayList<>(List.of(arguments));
        boolean pause = sizes.remove("--pause");
        System.setProperty("heartwood.test.jvm", Jvm.FULL_SPEED.name());
        Main benchmark = new Main();
        for (String size : sizes.isEmpty() ? List.of("1000000", "10000000") : sizes) {
            benchmark.measure(Integer.parseInt(size), pause);
        }
        System.exit(0);
    }

    private void measure(int stored, boolean pause) throws IOException, InterruptedException, ExecutionException {
        System.out.printf(Locale.ROOT, "Storing %,d tickets%n", stored);
        Mills mills = new Mills(stored);
        mills.preload(suite.database(Service.HWP));
        send(mills, WARM_UP);
        if (pause) {
            System.out.println("Press Enter to measure");
            System.in.read();
        }
        double[] rates = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Duration cpuBefore = serviceCpu();
            long start = System.nanoTime();
            send(mills, RECORDS_PER_ROUND);
            rates[round] = RECORDS_PER_ROUND * 1e9 / (double) (System.nanoTime() - start);
            double cpuMicros = serviceCpu().minus(cpuBefore).toNanos() / 1e3 / RECORDS_PER_ROUND;
            System.out.printf(
                    Locale.ROOT,
                    "  %,.0f tickets/s, %.1f microseconds of the service's CPU each%n",
                    rates[round],
                    cpuMicros);
        }
        checkTotals(mills);
        Arrays.sort(rates);
        System.out.printf(Locale.ROOT, "%,d stored: median %,.0f tickets/s; totals exact%n", stored, rates[ROUNDS / 2]);
    }

    private void send(Mills mills, int records) throws InterruptedException, ExecutionException {
        mills.send(producer, records);
        sent += records;
        long start = System.nanoTime();
        while (posted() < sent) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new IllegalStateException("The ledger has " + posted() + " of " + sent + " records");
            }
            Thread.sleep(100);
        }
    }

    /** The service commits a record's offset once the ledger has it. */
    private long posted() throws InterruptedException, ExecutionException {
        return admin
                .listConsumerGroupOffsets("hwp-service.scale-tickets")
                .partitionsToOffsetAndMetadata()
                .get()
                .values()
                .stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }

    private Duration serviceCpu() {
        return ProcessHandle.of(suite.instance(Service.HWP).pid().orElseThrow())
                .flatMap(process -> process.info().totalCpuDuration())
                .orElseThrow();
    }

    private void checkTotals(Mills mills) {
        long tickets = 0;
        long kilograms = 0;
        for (JsonNode harvest :
                http.get("/v1/hwp/harvests?limit=" + Mills.STANDS).expect(200).at("/items")) {
            tickets += harvest.at("/tickets").asLong();
            kilograms += Math.round(harvest.at("/green/value").asDouble() * 1000);
        }
        if (tickets != mills.loads() || kilograms != mills.kilograms()) {
            throw new IllegalStateException("The ledger has " + tickets + " loads of " + kilograms
                    + " kg, but the mills sent " + mills.loads() + " of " + mills.kilograms());
        }
    }
}
