package org.heartwood.benchmarks.gwpbio;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.heartwood.contracts.gwpbio.Reference;
import org.heartwood.gwpbio.forest.ForestFactor;
import org.heartwood.gwpbio.forest.Species;
import org.heartwood.gwpbio.forest.Stand;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Factors}, then gives NumPy the same stands. It needs python3 with NumPy, or PYTHON set to one. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Result<?> run = measure("monteCarlo");
        System.out.printf(
                "Monte Carlo, 10,000 samples of 10 parameters on %d cores: %.1f +- %.1f ms (target 50)%n",
                Runtime.getRuntime().availableProcessors(), run.getScore() / 1000, run.getScoreError() / 1000);
        Result<?> factor = measure("factor");
        System.out.printf(
                "One forest factor on one core: %.3f +- %.3f us (target: 3 times as fast as NumPy)%n",
                factor.getScore(), factor.getScoreError());
        System.exit(runNumpy(factor.getScore()));
    }

    private static Result<?> measure(String method) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Factors.class.getName() + "." + method)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult();
    }

    private static int runNumpy(double javaMicroseconds) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        System.getenv().getOrDefault("PYTHON", "python3"),
                        "benchmarks/numpy/gwpbio.py",
                        Double.toString(javaMicroseconds))
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("OMP_NUM_THREADS", "1");
        Process python = command.start();
        try (PrintWriter rows = new PrintWriter(python.getOutputStream(), false, StandardCharsets.UTF_8)) {
            for (Stand stand : Cases.stands()) {
                rows.println(row(stand));
            }
        }
        return python.waitFor();
    }

    private static String row(Stand stand) {
        Species species = stand.parts().get(0).species();
        return DoubleStream.of(
                        species.b1(),
                        species.b2(),
                        species.b3(),
                        species.stemShare(),
                        species.rootToShoot(),
                        species.decompositionRate(),
                        species.litterfallRate(),
                        stand.rotationYears(),
                        stand.residueShare(),
                        stand.reference() == Reference.FOREGONE_SEQUESTRATION ? 1 : 0,
                        ForestFactor.of(stand, Cases.GWP100))
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" "));
    }
}
