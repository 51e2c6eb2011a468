package dev.orecord.benchmarks;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import dev.orecord.benchmarks.peers.Ours;
import dev.orecord.runtime.Codec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** A record of any size: megabytes as strings of a kilobyte each, or a count of small numbers. */
@ORecord(
        formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
        classId = 1)
public record Bulk(List<String> strings, List<Integer> numbers) {
    /** Writes one and reads it back. */
    static Callable<Object> operation(Format format, int megabytes, int items) {
        Codec<Object> codec = new Ours(Bulk.class, format).codec;
        Bulk value = new Bulk(
                new ArrayList<>(IntStream.range(0, megabytes * 1000)
                        .mapToObj(i -> "x".repeat(1000))
                        .toList()),
                new ArrayList<>(
                        new Random(1).ints(items, 1000, 1_000_000).boxed().toList()));
        return () -> codec.read(codec.write(value));
    }
}
