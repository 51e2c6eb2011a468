package dev.orecord.benchmarks;

import dev.orecord.annotations.Format;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** The measurements of single fields, of large records and of threads. */
final class DetailSuites {
    private static final List<String> ORIENT = List.of("ORIENT_V0", "ORIENT_V1");

    private DetailSuites() {}

    private static Rounds.Case field(String method, String format, int fields, int otherLength) {
        String peer = method.startsWith("orient") ? "OrientDB" : "none";
        return Rounds.Case.of(
                FieldBenchmark.class,
                method,
                "format",
                format,
                "fields",
                "" + fields,
                "otherLength",
                "" + otherLength,
                "peer",
                peer);
    }

    static void get(int rounds) throws RunnerException {
        Function<String, List<Rounds.Case>> cases = format -> List.of(
                field("read", format, 50, 8),
                field("getInt", format, 50, 8),
                field("getInt", format, 50, 1 << 20),
                field("getString", format, 50, 8),
                field("orientPartialRead", format, 50, 8));
        Rounds results = new Rounds(
                ORIENT.stream().flatMap(format -> cases.apply(format).stream()).toList(), rounds);
        List<String> labels = List.of(
                "full read",
                "getInt",
                "getInt, with 1 MB in another field",
                "get of a string",
                "OrientDB's partial read");
        Table table = new Table(
                "One of 50 fields", "Format", "Nanoseconds", "Times faster than a full read", "Bytes allocated");
        for (String format : ORIENT) {
            List<Rounds.Case> all = cases.apply(format);
            for (int i = 0; i < all.size(); i++) {
                table.row(
                        labels.get(i),
                        format,
                        results.nanos(all.get(i)),
                        results.ratio(all.get(0), all.get(i)),
                        results.bytes(all.get(i)));
            }
        }
    }

    static void fixed(int rounds) throws RunnerException {
        BiFunction<String, Integer, Rounds.Case> of = (method, fields) -> field(method, "SCHEMA_DRIVEN", fields, 8);
        List<String> methods = List.of("getInt", "update");
        Rounds results = new Rounds(
                methods.stream()
                        .flatMap(method -> Stream.of(of.apply(method, 5), of.apply(method, 500)))
                        .toList(),
                rounds);
        Table table = new Table("Schema-driven", "5 fields, ns", "500 fields, ns", "Ratio");
        for (String method : methods) {
            table.row(
                    method,
                    results.nanos(of.apply(method, 5)),
                    results.nanos(of.apply(method, 500)),
                    results.ratio(of.apply(method, 500), of.apply(method, 5)));
        }
    }

    static void scale() throws RunnerException {
        List<int[]> sizes = List.of(
                new int[] {1, 0}, new int[] {10, 0}, new int[] {100, 0}, new int[] {0, 100_000}, new int[] {0, 1_000_000
                });
        BiFunction<Format, int[], Rounds.Case> of = (format, size) -> Rounds.Case.of(
                ScaleBenchmark.class,
                "writeAndRead",
                "format",
                format.name(),
                "megabytes",
                "" + size[0],
                "items",
                "" + size[1]);
        Rounds results = new Rounds(
                Stream.of(Format.values())
                        .flatMap(format -> sizes.stream().map(size -> of.apply(format, size)))
                        .toList(),
                1);
        Table table = new Table(Stream.concat(Stream.of("Write and read: ms, MB allocated"), Stream.of(Format.values()))
                .toArray());
        for (int[] size : sizes) {
            Stream<String> cells = Stream.of(Format.values())
                    .map(format -> of.apply(format, size))
                    .map(each ->
                            Table.format(results.nanos(each) / 1e6) + ", " + Table.format(results.bytes(each) / 1e6));
            table.row(Stream.concat(Stream.of(size[0] > 0 ? size[0] + " MB" : Table.format(size[1]) + " items"), cells)
                    .toArray());
        }
    }

    static void threads(int rounds) throws RunnerException {
        List<Rounds.Case> single = Stream.of("writeAndRead", "independent")
                .map(method -> Rounds.Case.of(ThreadsBenchmark.class, method))
                .toList();
        Rounds results = new Rounds(
                single.stream()
                        .flatMap(each -> Stream.of(each, each.onThreads(2)))
                        .toList(),
                rounds);
        Table table = new Table("Work", "Throughput of two threads, divided by one's");
        single.forEach(each -> table.row(each.method(), 2 * results.ratio(each, each.onThreads(2))));
    }
}
