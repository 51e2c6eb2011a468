package dev.orecord.processor.emit;

import java.util.ArrayList;
import java.util.List;

/** Splits the code for a wide class over several methods, so that each stays small enough to compile and inline. */
final class Chunks {
    private Chunks() {}

    /** The items in runs of at most a size. There is always at least one run. */
    static <T> List<List<T>> of(List<T> items, int size) {
        int runs = Math.max(1, (items.size() + size - 1) / size);
        List<List<T>> chunks = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            chunks.add(items.subList(i * items.size() / runs, (i + 1) * items.size() / runs));
        }
        return chunks;
    }
}
