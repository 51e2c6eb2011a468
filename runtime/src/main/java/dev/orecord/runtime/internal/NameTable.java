package dev.orecord.runtime.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a value by a name in UTF-8, straight from a record's bytes. It is filled once, and then only read. */
public final class NameTable<V> {
    /** A name, with its first eight bytes as one word, which for most names is all of it. */
    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry<V>(
            long start, byte[] name, V value, @Nullable Entry<V> next) {}

    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final @Nullable Entry<V>[] buckets;

    @SuppressWarnings("unchecked")
    public NameTable(Map<String, V> entries) {
        buckets = (Entry<V>[]) new Entry<?>[Integer.highestOneBit(entries.size() * 4 + 1)];
        for (Map.Entry<String, V> entry : entries.entrySet()) {
            byte[] name = entry.getKey().getBytes(UTF_8);
            long start = startOf(name, 0, name.length);
            int bucket = bucketOf(start, name, 0, name.length);
            buckets[bucket] = new Entry<>(start, name, entry.getValue(), buckets[bucket]);
        }
    }

    public @Nullable V get(byte[] bytes, int at, int length) {
        long start = startOf(bytes, at, length);
        for (Entry<V> entry = buckets[bucketOf(start, bytes, at, length)]; entry != null; entry = entry.next) {
            if (entry.start == start
                    && entry.name.length == length
                    && (length <= Long.BYTES || Arrays.equals(entry.name, 0, length, bytes, at, at + length))) {
                return entry.value;
            }
        }
        return null;
    }

    private static long startOf(byte[] bytes, int at, int length) {
        return length == 0 ? 0 : Bytes.wordAt(bytes, at) << (Math.max(Long.BYTES - length, 0) * Byte.SIZE);
    }

    /** A long name's end counts too, since many names share a prefix. */
    private int bucketOf(long start, byte[] bytes, int at, int length) {
        long mixed = length > Long.BYTES ? start * GOLDEN_RATIO + Bytes.longLE(bytes, at + length - Long.BYTES) : start;
        return (int) (((mixed ^ mixed >>> 32) * GOLDEN_RATIO) >>> 40) & (buckets.length - 1);
    }
}
