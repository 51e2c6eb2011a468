package dev.orecord.benchmarks;

import dev.orecord.annotations.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;

/** The measurements of single fields, of large records, of a database and of threads. */
final class DetailSuites {
    private DetailSuites() {}

    static void get(int forks) throws RunnerException {
        List<String> labels = List.of(
                "full read",
                "getInt",
                "getInt, with 1 MB in another field",
                "get of a string",
                "OrientDB's partial read");
        List<Object[]> rows = new ArrayList<>();
        for (String format : List.of("ORIENT_V0", "ORIENT_V1")) {
            List<String> keys = Stream.of("8:read", "8:getInt", (1 << 20) + ":getInt", "8:getString", "8:orient")
                    .map(key -> "field:" + format + ":50:" + key)
                    .toList();
            Turns turns = new Turns(keys, forks);
            for (int i = 0; i < keys.size(); i++) {
                rows.add(new Object[] {
                    labels.get(i),
                    format,
                    turns.nanos(keys.get(i)),
                    turns.ratio(keys.get(0), keys.get(i)),
                    turns.bytes(keys.get(i))
                });
            }
        }
        rows.forEach(new Table(
                "One of 50 fields", "Format", "Nanoseconds", "Times faster than a full read", "Bytes allocated")::row);
    }

    static void fixed(int forks) throws RunnerException {
        BiFunction<String, Integer, String> key = (method, fields) -> "field:SCHEMA_DRIVEN:" + fields + ":8:" + method;
        List<String> methods = List.of("getInt", "update");
        Turns turns = new Turns(
                methods.stream()
                        .flatMap(method -> Stream.of(key.apply(method, 5), key.apply(method, 500)))
                        .toList(),
                forks);
        Table table = new Table("Schema-driven", "5 fields, ns", "500 fields, ns", "Ratio");
        for (String method : methods) {
            table.row(
                    method,
                    turns.nanos(key.apply(method, 5)),
                    turns.nanos(key.apply(method, 500)),
                    turns.ratio(key.apply(method, 500), key.apply(method, 5)));
        }
    }

    static void scale() throws RunnerException {
        List<String> sizes = List.of("1:0", "10:0", "100:0", "0:100000", "0:1000000");
        List<String> labels = List.of("1 MB", "10 MB", "100 MB", "100,000 items", "1,000,000 items");
        List<Object[]> rows = new ArrayList<>();
        for (Format format : Format.values()) {
            List<String> keys =
                    sizes.stream().map(size -> "bulk:" + format + ":" + size).toList();
            Turns turns = new Turns(keys, 1, 3);
            rows.add(Stream.concat(
                            Stream.of(format),
                            keys.stream()
                                    .map(key -> Table.format(turns.nanos(key) / 1e6) + " ms, "
                                            + Table.format(turns.bytes(key) / 1e6) + " MB"))
                    .toArray());
        }
        rows.forEach(new Table(
                Stream.concat(Stream.of("Write and read"), labels.stream()).toArray())::row);
    }

    static void database() throws RunnerException {
        List<String> keys = Stream.of("scanStore", "scanDocuments", "scanObjects", "insertStore", "insertDocuments")
                .map(method -> "database:" + method)
                .toList();
        List<String> labels = List.of(
                "scan 100,000: OrientStore",
                "scan 100,000: ODocument, mapped by hand",
                "scan 100,000: object API",
                "insert 1,000: OrientStore",
                "insert 1,000: ODocument, mapped by hand");
        Turns turns = new Turns(keys, 1, 3);
        Table table = new Table("Embedded, in memory", "Milliseconds", "Divided by OrientStore's", "MB allocated");
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            table.row(
                    labels.get(i),
                    turns.nanos(key) / 1e6,
                    turns.ratio(key, key.contains("scan") ? "database:scanStore" : "database:insertStore"),
                    turns.bytes(key) / 1e6);
        }
    }

    /** The number of threads is fixed for a JVM, so here whole JVMs take turns. */
    static void threads(int rounds) throws RunnerException {
        Map<String, List<Double>> gains =
                new TreeMap<>(Map.of("writeAndRead", new ArrayList<>(), "independent", new ArrayList<>()));
        for (int round = 0; round < rounds; round++) {
            for (Map.Entry<String, List<Double>> work : gains.entrySet()) {
                work.getValue().add(2 * fastest(work.getKey(), 1) / fastest(work.getKey(), 2));
            }
        }
        Table table = new Table("Work", "Throughput of two threads, divided by one's");
        gains.forEach((work, each) -> table.row(work, Turns.median(each)));
    }

    private static double fastest(String method, int threads) throws RunnerException {
        return new Runner(Turns.options(ThreadsBenchmark.class, method)
                        .threads(threads)
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.milliseconds(400))
                        .measurementIterations(15)
                        .measurementTime(TimeValue.milliseconds(100))
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }
}
