package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of one stored value, with what it takes to put them in another record of the same version. */
final class StoredBytes {
    private final byte[] bytes;
    private final int start;
    private final int end;
    private final int base;
    private final IntList pointers;

    /** The entry's type byte, or -1. */
    final int tag;

    /** Whether it is a V0 value that may hold pointers which cannot be found, and so must keep its offset. */
    final boolean isPinned;

    /** Makes a value, whose pointers are the entry's own and then those inside it. */
    StoredBytes(byte[] bytes, int start, int end, int base, int tag, IntList pointers, boolean isPinned) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
        this.base = base;
        this.tag = tag;
        this.pointers = pointers;
        this.isPinned = isPinned && end > start;
    }

    boolean isNull() {
        return end == start;
    }

    /** Where the value was, counted from the record's first byte. */
    int offset() {
        return start - base;
    }

    void copyTo(OrientWriter out) {
        int target = out.position();
        out.raw(bytes, start, end - start);
        int moved = target - offset();
        for (int i = 1; i < pointers.size(); i++) {
            int at = target + pointers.get(i) - start;
            Bytes.putIntBE(out.buffer(), at, Bytes.intBE(out.buffer(), at) + moved);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredBytes that && Arrays.equals(bytes, start, end, that.bytes, that.start, that.end);
    }

    @Override
    public int hashCode() {
        return end - start;
    }
}
