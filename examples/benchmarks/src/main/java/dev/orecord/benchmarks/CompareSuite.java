package dev.orecord.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.orecord.benchmarks.model.Workload;
import dev.orecord.benchmarks.peers.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** All four formats beside the peers. */
final class CompareSuite {
    private static final List<String> OURS = Contender.NAMES.subList(0, 4);
    private static final List<String> PEERS = Contender.NAMES.subList(4, Contender.NAMES.size());

    /** One operation on one workload. */
    private record Row(String kind, Workload workload, String method) {
        String key(String serializer) {
            return String.join(":", kind, serializer, workload.name(), method);
        }

        Turns measure(List<String> serializers, int forks) throws RunnerException {
            return new Turns(serializers.stream().map(this::key).toList(), forks);
        }

        /** Ignite is measured against our codec of its own format, and every other peer against V0. */
        double ratio(Turns turns, String peer) {
            return turns.ratio(key(peer), key(peer.equals("Ignite") ? "Ignite format" : "V0"));
        }

        @Override
        public String toString() {
            return workload.name().toLowerCase(Locale.ROOT) + ", " + method;
        }
    }

    private CompareSuite() {}

    private static List<Row> rows(String kind, Workload... workloads) {
        return Stream.of(workloads)
                .flatMap(workload -> Stream.of("write", "read").map(method -> new Row(kind, workload, method)))
                .toList();
    }

    /** The flat and the nested record, with one of our formats in each JVM. It saves the ratios for the chart. */
    static void headline(int forks) throws RunnerException, IOException {
        List<Row> rows = rows("compare", Workload.FLAT, Workload.MEDIA);
        Map<Row, Turns> orient = new HashMap<>();
        Map<Row, Turns> ignite = new HashMap<>();
        for (Row row : rows) {
            orient.put(
                    row,
                    row.measure(
                            Stream.concat(Stream.of("V0"), PEERS.stream().filter(peer -> !peer.equals("Ignite")))
                                    .toList(),
                            forks));
            ignite.put(row, row.measure(List.of("Ignite format", "Ignite"), forks));
        }
        BiFunction<Row, String, Object> ratio =
                (row, peer) -> row.ratio(requireNonNull((peer.equals("Ignite") ? ignite : orient).get(row)), peer);
        print("The peer's time divided by ours", PEERS, rows, ratio);
        Files.write(
                Chart.RESULTS,
                PEERS.stream()
                        .flatMap(peer -> rows.stream().map(row -> peer + "\t" + row + "\t" + ratio.apply(row, peer)))
                        .toList());
    }

    /** How far the format itself would let V0 go, on the flat record. */
    static void floor(int forks) throws RunnerException {
        List<String> others = List.of("V0", "Fory", "Fory compatible", "Kryo");
        List<Row> rows = rows("compare", Workload.FLAT);
        Map<Row, Turns> results = new HashMap<>();
        for (Row row : rows) {
            results.put(
                    row,
                    row.measure(
                            Stream.concat(Stream.of("bare"), others.stream()).toList(), forks));
        }
        print(
                "Time divided by the bare codec's",
                others,
                rows,
                (row, name) -> requireNonNull(results.get(row)).ratio(row.key(name), row.key("bare")));
    }

    /** Every workload, with all serializers in one JVM that has run all the workloads. */
    static void crowded(int forks) throws RunnerException {
        List<Row> rows = rows("crowded", Workload.values());
        Map<Row, Turns> results = new HashMap<>();
        for (Row row : rows) {
            results.put(row, row.measure(Contender.NAMES, forks));
        }
        Function<Row, Turns> turns = row -> requireNonNull(results.get(row));
        print("The peer's time divided by ours", PEERS, rows, (row, peer) -> row.ratio(turns.apply(row), peer));
        print(
                "Nanoseconds",
                Contender.NAMES,
                rows,
                (row, name) -> turns.apply(row).nanos(row.key(name)));
        print(
                "Bytes allocated",
                Contender.NAMES,
                rows,
                (row, name) -> turns.apply(row).bytes(row.key(name)));
    }

    private static void print(
            String title, List<String> columns, List<Row> rows, BiFunction<Row, String, Object> cell) {
        Table table =
                new Table(Stream.concat(Stream.of(title), columns.stream()).toArray());
        for (Row row : rows) {
            table.row(Stream.concat(Stream.of(row), columns.stream().map(column -> cell.apply(row, column)))
                    .toArray());
        }
    }

    /** What writing into the caller's array allocates. */
    static void allocation() throws RunnerException {
        List<Row> rows = Stream.of(Workload.values())
                .map(workload -> new Row("compare", workload, "writeInto"))
                .toList();
        Turns turns = new Turns(
                rows.stream().flatMap(row -> OURS.stream().map(row::key)).toList(), 1, 2);
        print("Bytes allocated", OURS, rows, (row, name) -> turns.bytes(row.key(name)));
    }

    static void sizes() throws Exception {
        Table table =
                new Table(Stream.concat(Stream.of("Mean bytes"), OURS.stream()).toArray());
        for (Workload workload : Workload.values()) {
            List<Object> cells = new ArrayList<>(List.of(workload.name().toLowerCase(Locale.ROOT)));
            Object[] values = workload.values(256);
            for (String name : OURS) {
                Contender contender = Contender.named(name).apply(values[0].getClass());
                double total = 0;
                for (Object value : values) {
                    total += contender.write(value).length;
                }
                cells.add(total / values.length);
            }
            table.row(cells.toArray());
        }
    }
}
