package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import java.util.Arrays;

/**
 * Where the values are of the open V1 records whose headers have exactly the expected entries. It is a stack, in which
 * each record has the end of its header, then each value's type and end.
 */
final class Extents {
    private static final int MOST_KEPT = 1 << 14;
    private static final int[] NONE = {};

    private int[] stack = NONE;
    private int size;

    Extents() {}

    /** Reads the header at the reader's position, and returns its mark. For any other it returns -1 and moves nothing. */
    int push(ValueReader in, Slot[] slots, boolean limitIsEnd) {
        int start = in.position();
        int limit = in.limit();
        int length = in.storedLength();
        int mark = size;
        int top = mark + 2 * slots.length;
        if (top >= stack.length) {
            stack = Arrays.copyOf(stack, 2 * top + 1);
        }
        if (!fill(in.bytes(), in.position(), in.position() + length, limit, slots)
                || (limitIsEnd && stack[top] != limit)) {
            in.window(start, limit);
            return -1;
        }
        size = top + 1;
        in.window(stack[mark], stack[mark]);
        return mark;
    }

    private boolean fill(byte[] bytes, int at, int end, int limit, Slot[] slots) {
        int[] into = stack;
        int next = size;
        int valueEnd = end;
        into[next++] = end;
        for (Slot slot : slots) {
            if (slot.encodedKey.length >= end - at || !hasKey(bytes, at, slot)) {
                return false;
            }
            at += slot.encodedKey.length;
            int zigzag = bytes[at++];
            // A size of over four bytes, or one that is cut short, stays negative and is left to the general reader.
            for (int shift = 7; zigzag < 0 && shift < 28 && at < end; shift += 7) {
                zigzag = (zigzag & ((1 << shift) - 1)) | bytes[at++] << shift;
            }
            int type = !slot.tagged ? slot.declared : at < end ? bytes[at] : -1;
            at += slot.tagged ? 1 : 0;
            int length = zigzag >> 1;
            if (zigzag < 0
                    || (zigzag & 1) != 0
                    || length > limit - valueEnd
                    || (length > 0 && (type < 0 || type >= TypeId.ANY))) {
                return false;
            }
            valueEnd += length;
            into[next++] = length == 0 ? TypeId.NULL : type;
            into[next++] = valueEnd;
        }
        return at == end;
    }

    private static boolean hasKey(byte[] bytes, int at, Slot slot) {
        byte[] key = slot.encodedKey;
        return (Bytes.wordAt(bytes, at) & slot.keyMask) == slot.keyStart
                && (key.length <= Long.BYTES || Arrays.equals(key, 0, key.length, bytes, at, at + key.length));
    }

    /** Where a field's value starts. One past the last field, that is where the record ends. */
    int start(int mark, int index) {
        return stack[mark + 2 * index];
    }

    /** A field's stored type, or NULL. */
    int type(int mark, int index) {
        return stack[mark + 2 * index + 1];
    }

    void pop(int mark) {
        size = mark;
    }

    /** Empties the stack, and lets go of the memory that a deep record made it take. */
    void reset() {
        size = 0;
        if (stack.length > MOST_KEPT) {
            stack = NONE;
        }
    }
}
