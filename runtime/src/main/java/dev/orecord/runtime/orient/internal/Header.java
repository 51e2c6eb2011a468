package dev.orecord.runtime.orient.internal;

import java.util.Arrays;

/** The entries of one record, for every case but a header that is exactly as expected. */
final class Header {
    private static final int MOST_KEPT = 2048;

    private HeaderEntry[] entries = {};
    private int[] winners = {};
    int count;

    /** The index after the header's last byte. */
    int end;

    /** The limit that applies to the record as a whole. */
    int limit;

    /** The entry whose value the cursor is in, or -1. */
    int open;

    /** Where the furthest value that was visited ends. */
    int furthest;

    /** The id that makes that end uncertain, or -1. */
    int endHiddenBy;

    /** Whether the last entry may or may not have a type byte, which is harmless while it stays the last. */
    boolean lastTagUncertain;

    Header() {}

    void clear(int recordLimit, int slotCount) {
        count = 0;
        limit = recordLimit;
        open = -1;
        furthest = 0;
        endHiddenBy = -1;
        lastTagUncertain = false;
        if (winners.length < slotCount) {
            winners = new int[slotCount];
        }
    }

    HeaderEntry get(int index) {
        return entries[index];
    }

    /** The entry to fill in at an index, which is at most one past those filled so far. */
    HeaderEntry fill(int index) {
        if (index == entries.length) {
            entries = Arrays.copyOf(entries, Math.max(8, index + index / 2));
            for (int i = index; i < entries.length; i++) {
                entries[i] = new HeaderEntry();
            }
        }
        HeaderEntry entry = entries[index];
        entry.visited = false;
        return entry;
    }

    /** The index of the entry that a field is read from, or -1. */
    int winner(int slot) {
        return winners[slot];
    }

    void setWinner(int slot, int entry) {
        winners[slot] = entry;
    }

    boolean isTooLargeToKeep() {
        return entries.length > MOST_KEPT;
    }
}
