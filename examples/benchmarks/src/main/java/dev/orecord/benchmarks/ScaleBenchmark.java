package dev.orecord.benchmarks;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Codec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullUnmarked;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Records of growing size. */
@State(Scope.Thread)
@NullUnmarked
public class ScaleBenchmark {
    /** Megabytes as strings of a kilobyte, or a count of small numbers. */
    @ORecord(
            formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
            classId = 1)
    record Bulk(List<String> strings, List<Integer> numbers) {}

    @Param("ORIENT_V0")
    public Format format;

    @Param("0")
    public int megabytes;

    @Param("0")
    public int items;

    private Codec<Bulk> codec;
    private Bulk value;

    @Setup
    public void setUp() {
        codec = switch (format) {
            case ORIENT_V0 -> ScaleBenchmark_BulkSerializer.ORIENT_V0;
            case ORIENT_V1 -> ScaleBenchmark_BulkSerializer.ORIENT_V1;
            case SCHEMA_DRIVEN -> ScaleBenchmark_BulkSerializer.SCHEMA_DRIVEN;
            case IGNITE -> ScaleBenchmark_BulkSerializer.IGNITE;
        };
        value = new Bulk(
                new ArrayList<>(IntStream.range(0, megabytes * 1000)
                        .mapToObj(i -> "x".repeat(1000))
                        .toList()),
                new ArrayList<>(
                        new Random(1).ints(items, 1000, 1_000_000).boxed().toList()));
    }

    @Benchmark
    public Object writeAndRead() {
        return codec.read(codec.write(value));
    }
}
