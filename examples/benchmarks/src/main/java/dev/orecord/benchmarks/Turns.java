package dev.orecord.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The results of an {@link Alternation}, over several JVMs. A ratio is the median of the ratios within each turn. */
final class Turns {
    private static final int WARM_TURNS = 60;
    private static final int MEASURED_TURNS = 25;

    /** The opens are for the peers. ORecord needs none. */
    private static final String[] JVM = Stream.concat(
                    Stream.of("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC", "-Djmh.shutdownTimeout=0"),
                    Stream.of("java.nio", "java.util", "java.lang", "java.lang.invoke", "sun.nio.ch")
                            .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED"))
            .toArray(String[]::new);

    private final Map<String, List<Double>> nanos = new HashMap<>();
    private final Map<String, List<Double>> allocated = new HashMap<>();

    Turns(List<String> keys, int forks) throws RunnerException {
        this(keys, forks, 1);
    }

    /** Operations that take long need only a fraction of the turns. */
    Turns(List<String> keys, int forks, int fraction) throws RunnerException {
        System.err.println("Measuring " + keys);
        ChainedOptionsBuilder options = options(Alternation.class, "run")
                .param("keys", String.join("|", keys))
                .forks(forks)
                .warmupIterations(WARM_TURNS / fraction * keys.size())
                .warmupTime(TimeValue.milliseconds(25))
                .measurementIterations(MEASURED_TURNS / fraction * keys.size())
                .measurementTime(TimeValue.milliseconds(15))
                .addProfiler(GCProfiler.class);
        for (BenchmarkResult fork : new Runner(options.build()).runSingle().getBenchmarkResults()) {
            int turn = 0;
            for (IterationResult iteration : fork.getIterationResults()) {
                String key = keys.get(turn++ % keys.size());
                nanos.computeIfAbsent(key, absent -> new ArrayList<>())
                        .add(iteration.getPrimaryResult().getScore());
                allocated
                        .computeIfAbsent(key, absent -> new ArrayList<>())
                        .add(requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                                .getScore());
            }
        }
    }

    static ChainedOptionsBuilder options(Class<?> type, String method) {
        return new OptionsBuilder()
                .include(type.getSimpleName() + "\\." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .jvmArgs(JVM)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    double nanos(String key) {
        return median(timesOf(key));
    }

    /** The whole bytes that one operation allocates. JMH's own few, spread over an iteration, are a fraction of one. */
    long bytes(String key) {
        return (long) median(requireNonNull(allocated.get(key)));
    }

    double ratio(String dividend, String divisor) {
        return median(IntStream.range(0, timesOf(dividend).size())
                .mapToObj(i -> timesOf(dividend).get(i) / timesOf(divisor).get(i))
                .toList());
    }

    private List<Double> timesOf(String key) {
        return requireNonNull(nanos.get(key));
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
