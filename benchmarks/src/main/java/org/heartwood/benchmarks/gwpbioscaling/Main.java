package org.heartwood.benchmarks.gwpbioscaling;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.testing.Suite;

/**
 * Each instance is pinned to one core with taskset, so this needs Linux. The broker and the load share the machine.
 * The arguments are the seconds of warm-up and of each measurement.
 */
public final class Main {
    private static final Map<String, String> ONE_CORE = Map.of("JAVA_TOOL_OPTIONS", "-XX:ActiveProcessorCount=1");

    private static final String PLAIN = """
            {"source": "managed-forest", "use": {"lifetimeYears": 50},
             "origin": {"forestType": "norway-spruce", "rotationYears": %s}}""";
    private static final String MIXED = """
            {"source": "managed-forest", "use": {"lifetimeYears": 50},
             "origin": {"rotationYears": %s, "reference": "foregone-sequestration", "includeSoil": true, "species": [
               {"forestType": "norway-spruce", "areaShare": 0.2}, {"forestType": "douglas-fir", "areaShare": 0.3},
               {"forestType": "loblolly-pine", "areaShare": 0.5}]}}""";

    private enum Workload {
        /** Five mixed stands at 1,000 years, with GTP. */
        DEMANDING(5, MIXED, "\"timeHorizonYears\": 1000, \"includeGtp\": true"),
        /** One pure stand at 100 years, which costs less to calculate than to send. */
        PLAIN_STAND(1, PLAIN, "\"timeHorizonYears\": 100");

        private final int items;
        private final String item;
        private final String climate;

        Workload(int items, String item, String climate) {
            this.items = items;
            this.item = item;
            this.climate = climate;
        }

        String request(SplittableRandom random) {
            return Stream.generate(() -> item.formatted(random.nextDouble(20, 120)))
                    .limit(items)
                    .collect(Collectors.joining(",", "{" + climate + ", \"items\": [", "]}"));
        }
    }

    /** Requests a second, and the cores that the instances used between them. */
    private record Rate(double perSecond, double cores) {}

    private Main() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Duration warmUp = Duration.ofSeconds(arguments.length > 0 ? Long.parseLong(arguments[0]) : 90);
        Duration each = Duration.ofSeconds(arguments.length > 1 ? Long.parseLong(arguments[1]) : 15);
        System.setProperty("heartwood.test.jvm", "FULL_SPEED");
        Suite suite = Suite.with(ONE_CORE, Service.GWPBIO);
        ServiceServer first = suite.instance(Service.GWPBIO);
        ServiceServer second = suite.addInstance(Service.GWPBIO, ONE_CORE);
        pin(first, 0);
        pin(second, 1);
        try (Load load = new Load(suite.kafka())) {
            for (Workload workload : Workload.values()) {
                load.run(workload::request, warmUp.dividedBy(Workload.values().length));
            }
            List<Rate> two = measure(load, each, List.of(first, second));
            second.stop();
            // Long enough for the first to take over the partitions, since a run waits for all its answers.
            load.run(Workload.PLAIN_STAND::request, Duration.ofSeconds(1));
            List<Rate> one = measure(load, each, List.of(first));
            List<Workload> workloads = List.of(Workload.values());
            for (int i = 0; i < one.size(); i++) {
                System.out.printf(
                        "%s: one instance %.0f requests/s on %.2f cores, two %.0f on %.2f cores: %.2f times (target 1.7)%n",
                        workloads.get(i),
                        one.get(i).perSecond(),
                        one.get(i).cores(),
                        two.get(i).perSecond(),
                        two.get(i).cores(),
                        two.get(i).perSecond() / one.get(i).perSecond());
            }
        } finally {
            second.kill();
        }
        System.exit(0);
    }

    private static List<Rate> measure(Load load, Duration each, List<ServiceServer> instances) {
        return Arrays.stream(Workload.values())
                .map(workload -> {
                    long start = System.nanoTime();
                    long cpu = cpuNanos(instances);
                    double perSecond = load.run(workload::request, each);
                    return new Rate(perSecond, (double) (cpuNanos(instances) - cpu) / (System.nanoTime() - start));
                })
                .toList();
    }

    private static long cpuNanos(List<ServiceServer> instances) {
        return instances.stream()
                .map(instance -> ProcessHandle.of(instance.pid().orElseThrow()).orElseThrow())
                .mapToLong(process ->
                        process.info().totalCpuDuration().orElseThrow().toNanos())
                .sum();
    }

    private static void pin(ServiceServer instance, int core) throws IOException, InterruptedException {
        Process taskset = new ProcessBuilder(
                        "taskset",
                        "-acp",
                        Integer.toString(core),
                        Long.toString(instance.pid().orElseThrow()))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (taskset.waitFor() != 0) {
            throw new IllegalStateException("taskset could not pin an instance to core " + core);
        }
    }
}
