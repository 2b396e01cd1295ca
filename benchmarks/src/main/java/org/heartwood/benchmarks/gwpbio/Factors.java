package org.heartwood.benchmarks.gwpbio;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.heartwood.gwpbio.forest.ForestFactor;
import org.heartwood.gwpbio.forest.Stand;
import org.heartwood.gwpbio.uncertainty.MonteCarloRequest;
import org.heartwood.gwpbio.uncertainty.Simulation;
import org.heartwood.json.Json;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The service keeps no results, and each call here has other parameters than the last. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 3,
        jvmArgs = {"-Xms64m", "-Xmx256m", "-XX:+UseSerialGC"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class Factors {
    private static final String MONTE_CARLO = """
            {"forestType": "norway-spruce", "rotationYears": 80, "use": {"lifetimeYears": 50},
             "samples": 10000, "seed": %d, "uncertain": [
               {"parameter": "rotationYears", "distribution": "triangular", "min": 60, "max": 110},
               {"parameter": "residueShare", "distribution": "uniform", "min": 0, "max": 0.5},
               {"parameter": "b1", "uncertaintyPercent": 20}, {"parameter": "b2", "uncertaintyPercent": 20},
               {"parameter": "b3", "uncertaintyPercent": 20}, {"parameter": "stemShare", "uncertaintyPercent": 10},
               {"parameter": "rootToShoot", "uncertaintyPercent": 30},
               {"parameter": "decompositionRate", "uncertaintyPercent": 30},
               {"parameter": "litterfallRate", "uncertaintyPercent": 30},
               {"parameter": "lifetimeYears", "distribution": "lognormal", "uncertaintyPercent": 40}]}""";

    private final Stand[] stands = Cases.stands();
    private int calls;

    /** On one core. */
    @Benchmark
    public double factor() {
        calls = (calls + 1) % Cases.COUNT;
        return ForestFactor.of(stands[calls], Cases.GWP100);
    }

    /** On every core, from the request's JSON to the reply's. */
    @Benchmark
    public byte[] monteCarlo() {
        byte[] request = MONTE_CARLO.formatted(calls++).getBytes(StandardCharsets.UTF_8);
        return Json.write(Simulation.run(Json.read(request, MonteCarloRequest.class)));
    }
}
