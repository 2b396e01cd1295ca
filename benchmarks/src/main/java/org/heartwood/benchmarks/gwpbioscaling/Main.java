package org.heartwood.benchmarks.gwpbioscaling;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartition;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.testing.Suite;

/**
 * Each instance is pinned to one core with taskset, so this needs Linux. The broker and the load share the machine.
 * One instance and two take turns: for one, the requests go to its partitions alone. The arguments are the seconds of
 * warm-up for each workload, and of each measurement.
 */
public final class Main {
    private static final Map<String, String> ONE_CORE = Map.of("JAVA_TOOL_OPTIONS", "-XX:ActiveProcessorCount=1");

    private static final int ROUNDS = 5;

    private static final String PLAIN = """
            {"source": "managed-forest", "use": {"lifetimeYears": 50},
             "origin": {"forestType": "norway-spruce", "rotationYears": %s}}""";
    private static final String MIXED = """
            {"source": "managed-forest", "use": {"lifetimeYears": 50},
             "origin": {"rotationYears": %s, "reference": "foregone-sequestration", "includeSoil": true, "species": [
               {"forestType": "norway-spruce", "areaShare": 0.2}, {"forestType": "douglas-fir", "areaShare": 0.3},
               {"forestType": "loblolly-pine", "areaShare": 0.5}]}}""";

    private static final String STEEP = """
            {"source": "managed-forest", "use": {"lifetimeYears": 50},
             "origin": {"forestType": "loblolly-pine", "rotationYears": %s, "reference": "foregone-sequestration",
                        "includeSoil": true, "growth": {"b1": 80, "b2": 2, "b3": 3}}}""";

    private enum Workload {
        /** Five stands of the caller's own fast growth, which need the most steps, at 1,000 years with GTP. */
        STEEP_STANDS(5, STEEP, "\"timeHorizonYears\": 1000, \"includeGtp\": true"),
        /** Five mixed stands at 1,000 years, with GTP. */
        MIXED_STANDS(5, MIXED, "\"timeHorizonYears\": 1000, \"includeGtp\": true"),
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

    private record Round(Rate one, Rate two) {
        double gain() {
            return two.perSecond() / one.perSecond();
        }
    }

    private Main() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        Duration warmUp = Duration.ofSeconds(arguments.length > 0 ? Long.parseLong(arguments[0]) : 60);
        Duration each = Duration.ofSeconds(arguments.length > 1 ? Long.parseLong(arguments[1]) : 5);
        System.setProperty("heartwood.test.jvm", "FULL_SPEED");
        Suite suite = Suite.with(ONE_CORE, Service.GWPBIO);
        ServiceServer first = suite.instance(Service.GWPBIO);
        ServiceServer second = suite.addInstance(Service.GWPBIO, ONE_CORE);
        pin(first, 0);
        pin(second, 1);
        List<ServiceServer> instances = List.of(first, second);
        try (Load load = new Load(suite.kafka())) {
            List<Integer> ofBoth = onePartitionEach(suite);
            for (Workload workload : Workload.values()) {
                load.run(workload::request, ofBoth, warmUp);
                load.checkAnswers();
            }
            for (Workload workload : Workload.values()) {
                List<Round> rounds = new ArrayList<>();
                for (int round = 0; round < ROUNDS; round++) {
                    List<Integer> ofOne = List.of(ofBoth.get(round % 2));
                    rounds.add(new Round(
                            measure(load, workload, ofOne, each, instances),
                            measure(load, workload, ofBoth, each, instances)));
                }
                load.checkAnswers();
                rounds.sort(Comparator.comparingDouble(Round::gain));
                report(workload, rounds);
            }
        } finally {
            second.kill();
        }
        System.exit(0);
    }

    private static List<Integer> onePartitionEach(Suite suite) throws InterruptedException, ExecutionException {
        String group = Service.GWPBIO.label() + ".requests";
        try (Admin admin = suite.kafka().admin()) {
            List<Integer> partitions = admin.describeConsumerGroups(List.of(group)).all().get().values().stream()
                    .flatMap(described -> described.members().stream())
                    .flatMap(member ->
                            member.assignment().topicPartitions().stream().limit(1))
                    .map(TopicPartition::partition)
                    .toList();
            if (partitions.size() != 2) {
                throw new IllegalStateException(partitions.size() + " instances have partitions, where two should");
            }
            return partitions;
        }
    }

    private static Rate measure(
            Load load, Workload workload, List<Integer> partitions, Duration time, List<ServiceServer> instances) {
        load.drain();
        long start = System.nanoTime();
        long cpu = cpuNanos(instances);
        double perSecond = load.run(workload::request, partitions, time);
        return new Rate(perSecond, (double) (cpuNanos(instances) - cpu) / (System.nanoTime() - start));
    }

    private static void report(Workload workload, List<Round> byGain) {
        Round median = byGain.get(ROUNDS / 2);
        System.out.printf(
                "%s: one instance %.0f requests/s on %.2f cores, two %.0f on %.2f cores: %.2f times, from %.2f to %.2f (target 1.7)%n",
                workload,
                median.one().perSecond(),
                median.one().cores(),
                median.two().perSecond(),
                median.two().cores(),
                median.gain(),
                byGain.get(0).gain(),
                byGain.get(ROUNDS - 1).gain());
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
