package dev.orecord.benchmarks;

import dev.orecord.benchmarks.model.Workload;
import dev.orecord.benchmarks.peers.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** All four formats beside the peers. */
final class CompareSuite {
    private static final List<String> OURS = Contender.NAMES.subList(0, 4);
    private static final List<String> PEERS = Contender.NAMES.subList(4, Contender.NAMES.size());

    /** One operation on one workload. */
    record Row(Workload workload, boolean crowded, String method) {
        Rounds.Case of(String serializer) {
            return Rounds.Case.of(
                    CompareBenchmark.class,
                    method,
                    "serializer",
                    serializer,
                    "workload",
                    workload.name(),
                    "crowded",
                    Boolean.toString(crowded));
        }

        @Override
        public String toString() {
            return workload.name().toLowerCase(Locale.ROOT) + (crowded ? ", crowded, " : ", ") + method;
        }
    }

    private CompareSuite() {}

    private static List<Row> rows(boolean crowded, Workload... workloads) {
        return Stream.of(workloads)
                .flatMap(workload -> Stream.of("write", "read").map(method -> new Row(workload, crowded, method)))
                .toList();
    }

    /** The flat and the nested record. It also saves the ratios for the chart. */
    static void headline(int rounds) throws RunnerException, IOException {
        List<Row> rows = rows(false, Workload.FLAT, Workload.MEDIA);
        Rounds results = run(rows, rounds);
        List<String> lines = new ArrayList<>();
        for (String peer : PEERS) {
            rows.forEach(row -> lines.add(peer + "\t" + row + "\t" + ratio(results, row, peer)));
        }
        Files.write(Chart.RESULTS, lines);
    }

    static void workloads(int rounds) throws RunnerException {
        run(rows(false, Workload.TEXT, Workload.WIDE, Workload.NUMBERS), rounds);
    }

    static void crowded(int rounds) throws RunnerException {
        run(rows(true, Workload.FLAT, Workload.MEDIA), rounds);
    }

    private static Rounds run(List<Row> rows, int rounds) throws RunnerException {
        Rounds results = new Rounds(
                rows.stream()
                        .flatMap(row -> Contender.NAMES.stream().map(row::of))
                        .toList(),
                rounds);
        print("The peer's time divided by ours", PEERS, rows, (row, peer) -> ratio(results, row, peer));
        print("Nanoseconds", Contender.NAMES, rows, (row, name) -> results.nanos(row.of(name)));
        print("Bytes allocated", Contender.NAMES, rows, (row, name) -> results.bytes(row.of(name)));
        return results;
    }

    /** Ignite is measured against our codec of its own format, and every other peer against V0. */
    private static double ratio(Rounds results, Row row, String peer) {
        return results.ratio(row.of(peer), row.of(peer.equals("Ignite") ? "Ignite format" : "V0"));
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
        List<Row> rows = Stream.of(Workload.FLAT, Workload.MEDIA, Workload.NUMBERS)
                .map(workload -> new Row(workload, false, "writeInto"))
                .toList();
        Rounds results = new Rounds(
                rows.stream().flatMap(row -> OURS.stream().map(row::of)).toList(), 1);
        print("Bytes allocated", OURS, rows, (row, name) -> results.bytes(row.of(name)));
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
