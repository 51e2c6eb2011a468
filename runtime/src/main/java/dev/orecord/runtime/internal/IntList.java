package dev.orecord.runtime.internal;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private static final int[] NONE = {};

    private int[] items = NONE;
    private int size;

    public IntList() {}

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, Math.max(size * 2, 4));
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int size() {
        return size;
    }

    public int removeLast() {
        return items[--size];
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    /** Empties the list, and lets go of the memory that a large record made it take. */
    public void reset() {
        size = 0;
        if (items.length > 1 << 14) {
            items = NONE;
        }
    }
}
