package dev.orecord.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs cases that are to be compared in turn, each in a new JVM, and then all of them again. A machine that drifts
 * then affects them alike, and a ratio is the median of the rounds' ratios.
 */
final class Rounds {
    /** A benchmark method with its parameters, given as name and value in turn. */
    record Case(Class<?> type, String method, int threads, List<String> parameters) {
        static Case of(Class<?> type, String method, String... parameters) {
            return new Case(type, method, 1, List.of(parameters));
        }

        Case onThreads(int count) {
            return new Case(type, method, count, parameters);
        }
    }

    /** The opens are for the peers. ORecord needs none. */
    private static final String[] JVM = Stream.concat(
                    Stream.of("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC", "-Djmh.shutdownTimeout=0"),
                    Stream.of("java.nio", "java.util", "java.lang", "java.lang.invoke", "sun.nio.ch")
                            .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED"))
            .toArray(String[]::new);

    private final Map<Case, List<Double>> nanos = new HashMap<>();
    private final Map<Case, Double> allocated = new HashMap<>();

    Rounds(List<Case> cases, int rounds) throws RunnerException {
        for (int round = 1; round <= rounds; round++) {
            for (Case each : cases) {
                RunResult result = new Runner(options(each).build()).runSingle();
                double time = result.getPrimaryResult().getStatistics().getPercentile(50);
                Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
                nanos.computeIfAbsent(each, key -> new ArrayList<>()).add(time);
                allocated.put(
                        each, bytes == null ? Double.NaN : bytes.getStatistics().getMin());
                System.err.printf(
                        Locale.ROOT,
                        "round %d: %s %s: %.1f ns, %.0f B%n",
                        round,
                        each.method,
                        each.parameters,
                        time,
                        bytes(each));
            }
        }
    }

    private static ChainedOptionsBuilder options(Case each) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(each.type.getSimpleName() + "\\." + each.method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .threads(each.threads)
                .warmupIterations(each.parameters.contains("OrientDB") ? 8 : 4)
                .warmupTime(TimeValue.milliseconds(300))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(150))
                .addProfiler(GCProfiler.class)
                .jvmArgs(JVM)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (int i = 0; i < each.parameters.size(); i += 2) {
            options.param(each.parameters.get(i), each.parameters.get(i + 1));
        }
        return options;
    }

    double nanos(Case each) {
        return median(timesOf(each));
    }

    /** The bytes that one operation allocates. */
    double bytes(Case each) {
        return requireNonNull(allocated.get(each));
    }

    /** The time of one case divided by that of another. */
    double ratio(Case dividend, Case divisor) {
        return median(IntStream.range(0, timesOf(dividend).size())
                .mapToObj(i -> timesOf(dividend).get(i) / timesOf(divisor).get(i))
                .toList());
    }

    private List<Double> timesOf(Case each) {
        return requireNonNull(nanos.get(each));
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
