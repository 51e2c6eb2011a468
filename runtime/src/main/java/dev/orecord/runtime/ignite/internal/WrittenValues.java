package dev.orecord.runtime.ignite.internal;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The instances that have been written, with their positions, for handles. */
final class WrittenValues {
    /** Up to here a search is quicker than the first identity hash of an object. */
    private static final int SEARCHED = 32;

    private final @Nullable Object[] first = new Object[SEARCHED];
    private final int[] positions = new int[SEARCHED];
    private int size;
    private @Nullable IdentityHashMap<Object, Integer> rest;

    WrittenValues() {}

    /** Returns the earlier position of an instance, or notes this one and returns -1. */
    @SuppressWarnings("ReferenceEquality")
    int putIfAbsent(Object value, int position) {
        for (int i = 0; i < size; i++) {
            if (first[i] == value) {
                return positions[i];
            }
        }
        if (size < SEARCHED) {
            first[size] = value;
            positions[size++] = position;
            return -1;
        }
        if (rest == null) {
            rest = new IdentityHashMap<>();
        }
        Integer earlier = rest.putIfAbsent(value, position);
        return earlier == null ? -1 : earlier;
    }

    void clear() {
        while (size > 0) {
            first[--size] = null;
        }
        rest = null;
    }
}
